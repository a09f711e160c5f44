package io.github.sortprop.spring.internal.decision;

import io.github.sortprop.http.HeaderLines;
import org.jspecify.annotations.Nullable;

/** A request, as one server or web stack has it. Of a clean one, only the lines are asked for. */
public interface ReceivedRequest {

    /** They must stay valid after the server has recycled its own objects. */
    HeaderLines lines();

    String method();

    /** As sent. It may have a query, and may be a whole URL (RFC 9112, 3.2.2). */
    String target();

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

    /**
     * Tells that {@code Content-Type} changes, which matters where the server still parses the body by its own copy.
     *
     * @param enforcing false if the request must stay untouched
     * @return a refusal if the app would lose some of the body
     */
    default @Nullable Refusal checkBody(String contentType, boolean enforcing) {
        return null;
    }
}
