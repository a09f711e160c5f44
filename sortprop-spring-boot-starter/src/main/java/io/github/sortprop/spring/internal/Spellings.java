package io.github.sortprop.spring.internal;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** A web stack may list a name once for each spelling, and give all of its values for each. Asking for each is quadratic. */
public final class Spellings {

    private Spellings() {}

    /** Gives each name once, in its first spelling. */
    public static void forEachName(
            Iterable<String> spellings,
            Function<String, List<String>> valuesOf,
            BiConsumer<String, List<String>> action) {
        Set<String> repeated = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String name : spellings) {
            if (!repeated.contains(name)) {
                List<String> values = valuesOf.apply(name);
                if (values.size() > 1) {
                    repeated.add(name);
                }
                action.accept(name, values);
            }
        }
    }
}
