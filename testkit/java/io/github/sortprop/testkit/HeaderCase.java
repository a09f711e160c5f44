package io.github.sortprop.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Lines as sent, and either the lines that the reader must see or the names that a refusal must give. */
public record HeaderCase(String title, List<Property> sent, List<Property> expected, List<String> refused) {

    /** Reads {@code Name: value}. */
    public static Property line(String text) {
        int colon = text.indexOf(':');
        return new Property(text.substring(0, colon), text.substring(colon + 1).strip());
    }

    public static List<Property> lines(String... texts) {
        return List.of(texts).stream().map(HeaderCase::line).toList();
    }

    /** Groups lines by their lower-case name. */
    public static Map<String, List<String>> byName(List<Property> lines) {
        Map<String, List<String>> byName = new TreeMap<>();
        for (Property line : lines) {
            byName.computeIfAbsent(line.key().toLowerCase(Locale.ROOT), name -> new ArrayList<>())
                    .add(line.value());
        }
        return byName;
    }

    /** What a reader saw, without the names that this case did not send. */
    public Map<String, List<String>> relevant(List<Property> seen) {
        Map<String, List<String>> byName = byName(seen);
        byName.keySet().retainAll(byName(sent).keySet());
        return byName;
    }

    /** Takes the answer of a path that lists the lines that the app sees, one {@code Name: value} a line. */
    public void checkRequest(RawResponse response) {
        assertThat(response.status()).as(title).isEqualTo(refused.isEmpty() ? 200 : 400);
        if (refused.isEmpty()) {
            assertThat(relevant(inJettysSpelling(response.bodyLines())))
                    .as(title)
                    .isEqualTo(byName(inJettysSpelling(expected)));
        }
        refused.forEach(name -> assertThat(response.body()).as(title).containsIgnoringCase('"' + name + '"'));
    }

    /** Jetty's parser swaps a well-known line for its own spelling, before any filter. */
    private static List<Property> inJettysSpelling(List<Property> lines) {
        return lines.stream()
                .map(line -> new Property(
                        line.key(),
                        line.value().replace("charset=UTF-8", "charset=utf-8").replaceAll("^upgrade$", "Upgrade")))
                .toList();
    }

    /** The case for a path on which a name's lines become one before sortprop sees them. */
    public HeaderCase withLinesJoined(String name, String separator) {
        return new HeaderCase(title, joined(sent, name, separator), joined(expected, name, separator), refused);
    }

    private static List<Property> joined(List<Property> lines, String name, String separator) {
        List<String> values = byName(lines).getOrDefault(name.toLowerCase(Locale.ROOT), List.of());
        List<Property> joined = new ArrayList<>(lines);
        if (values.size() > 1) {
            joined.removeIf(line -> line.key().equalsIgnoreCase(name));
            joined.add(new Property(name, String.join(separator, values)));
        }
        return joined;
    }

    public String[] sentText() {
        return sent.stream().map(line -> line.key() + ": " + line.value()).toArray(String[]::new);
    }

    @Override
    public String toString() {
        return title;
    }
}
