package io.github.sortprop.spring.internal.decision;

import io.github.sortprop.http.HeaderLines;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** Reads lines from a web stack, which may list a name once for each spelling, each time with all of its values. */
public final class LinesByName {

    private LinesByName() {}

    /** Asks for a name's values once, since to ask for each spelling would be quadratic. */
    public static HeaderLines read(Iterable<String> spellings, Function<String, List<String>> valuesOf) {
        HeaderLines.Builder lines = HeaderLines.builder(16);
        Set<String> repeated = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String name : spellings) {
            if (!repeated.contains(name)) {
                List<String> values = valuesOf.apply(name);
                if (values.size() > 1) {
                    repeated.add(name);
                }
                values.forEach(value -> lines.add(name, value));
            }
        }
        return lines.build();
    }
}
