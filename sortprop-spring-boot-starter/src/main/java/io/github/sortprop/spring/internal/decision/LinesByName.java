package io.github.sortprop.spring.internal.decision;

import io.github.sortprop.http.HeaderLines;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Collects lines from a web stack, which may list a name once for each spelling, each time with all of its values. */
public final class LinesByName {

    private final HeaderLines.Builder lines = HeaderLines.builder(16);
    private final Set<String> repeated = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    public void add(String name, List<String> values) {
        if (values.size() == 1 || repeated.add(name)) {
            values.forEach(value -> lines.add(name, value));
        }
    }

    public HeaderLines build() {
        return lines.build();
    }
}
