package io.github.sortprop.spring.internal.decision;

import io.github.sortprop.http.HeaderLines;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A request, as a filter has it. */
public interface ReceivedRequest extends RequestHead {

    String method();

    /** The address at the other end of the socket, never one from a header; null if it cannot be told. */
    @Nullable
    String peer();

    /** For a request that meets two filters in either order: returns the rules that the first of them gave it. */
    default RuleSet keepRules(RuleSet inForce) {
        return inForce;
    }

    /** False for a request that has failed already, and keeps its own status. */
    default boolean mayBeRefused() {
        return true;
    }

    /** Whether the container may have put the lines of a saved request in the place of those that a hook saw. */
    default boolean mayHaveOtherLines() {
        return false;
    }

    /**
     * Reads lines from a web stack, which may list a name once for each spelling, each time with all of its values. It asks
     * for a name's values once, since to ask for each spelling would be quadratic.
     */
    static HeaderLines linesByName(Iterable<String> spellings, Function<String, List<String>> valuesOf) {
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
