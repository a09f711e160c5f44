package io.github.sortprop.spring.internal.decision;

import io.github.sortprop.Property;
import io.github.sortprop.http.HeaderNormalizer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request, as one adapter reads it. A guard asks for no more than it needs: of a clean one, just {@link #isClean}. */
public interface ReceivedRequest {

    /** True only if no name comes twice and each line is clean. A false alarm costs time and nothing else. */
    boolean isClean(HeaderNormalizer normalizer);

    List<Property> lines();

    String method();

    /** The address at the other end of the socket, never one from a header; null if it cannot be told. */
    @Nullable
    String peer();

    /** The whole path as sent, without the query. */
    String path();

    String contextPath();

    /** False for a request that has failed already, and keeps its own status. */
    default boolean mayBeRefused() {
        return true;
    }

    /**
     * Tells that {@code Content-Type} changes. It matters where the server still parses the body by its own copy.
     *
     * @param own the first line as received
     * @return a refusal if the check shows that the app would lose some of the body
     */
    default @Nullable Refusal retype(String own, String normalized, BodyCheck check) {
        return null;
    }

    enum BodyCheck {
        /** The request has failed or is refused anyway. */
        NONE,
        /** Leave the request untouched. */
        PREDICT,
        /** Do what it takes for the app to get the body whole. */
        SECURE
    }
}
