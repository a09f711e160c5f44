package io.github.sortprop.spring.internal.decision;

import io.github.sortprop.Property;
import io.github.sortprop.http.HeaderNormalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Header lines by name. */
public final class Lines {

    private Lines() {}

    public static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    public static List<String> valuesOf(String name, List<Property> lines) {
        return lines.stream()
                .filter(line -> line.key().equalsIgnoreCase(name))
                .map(Property::value)
                .toList();
    }

    /** The values of each lower-case name. */
    public static Map<String, List<String>> byName(List<Property> lines) {
        return lines.stream()
                .collect(Collectors.groupingBy(
                        line -> lower(line.key()), Collectors.mapping(Property::value, Collectors.toList())));
    }

    /** Takes lines in which each name's are together. */
    public static boolean areClean(List<Property> lines, HeaderNormalizer normalizer) {
        String previousName = "";
        for (Property line : lines) {
            if (line.key().equalsIgnoreCase(previousName) || !normalizer.isClean(line.key(), line.value())) {
                return false;
            }
            previousName = line.key();
        }
        return true;
    }

    /** Puts each name's lines together under its first spelling, as the web stacks show them. */
    static List<Property> grouped(List<Property> lines) {
        Map<String, List<Property>> byName = new LinkedHashMap<>();
        for (Property line : lines) {
            List<Property> group = byName.computeIfAbsent(lower(line.key()), name -> new ArrayList<>(1));
            group.add(group.isEmpty() ? line : new Property(group.get(0).key(), line.value()));
        }
        return byName.values().stream().flatMap(List::stream).toList();
    }
}
