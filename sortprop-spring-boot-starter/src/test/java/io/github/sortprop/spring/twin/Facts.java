package io.github.sortprop.spring.twin;

import io.github.sortprop.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** All that one call showed: what the client got, and under names that start with {@code app}, what the app read. */
public final class Facts {
    private final Map<String, List<String>> values = new TreeMap<>();

    synchronized void add(String fact, Object value) {
        values.computeIfAbsent(fact, key -> new ArrayList<>()).add(String.valueOf(value));
    }

    void addLines(String kind, List<Property> lines) {
        lines.forEach(line -> add(kind + " " + line.key().toLowerCase(Locale.ROOT), line.value()));
    }

    public synchronized List<String> get(String fact) {
        return List.copyOf(values.getOrDefault(fact, List.of()));
    }

    synchronized void rewrite(String facts, UnaryOperator<String> change) {
        values.forEach((fact, list) -> {
            if (fact.matches(facts)) {
                list.replaceAll(change);
            }
        });
    }

    Set<String> namesWith(Facts other) {
        Set<String> names = new TreeSet<>(values.keySet());
        names.addAll(other.values.keySet());
        return names;
    }

    @Override
    public synchronized String toString() {
        return values.toString();
    }
}
