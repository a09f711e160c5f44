package io.github.sortprop.spring.internal.decision;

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
}
