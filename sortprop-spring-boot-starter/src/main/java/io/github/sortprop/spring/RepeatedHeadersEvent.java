package io.github.sortprop.spring;

import io.github.sortprop.Property;
import io.github.sortprop.http.HeaderEvent;
import java.util.Collections;
import java.util.List;

/**
 * Published once for each request that had repeated or suspected headers, in either mode, before the app sees it.
 * Excluded paths publish nothing.
 *
 * <p>A listener runs on the request's thread, which in WebFlux must not block. Its exception is logged, and fails no
 * request. Only {@link #received()} holds header values.
 */
public final class RepeatedHeadersEvent {

    private final String method;
    private final String path;
    private final String peer;
    private final boolean enforced;
    private final List<HeaderEvent> headers;
    private final List<Property> received;

    /** The lists must not change afterwards. An app needs this only to test a listener. */
    public RepeatedHeadersEvent(
            String method,
            String path,
            String peer,
            boolean enforced,
            List<HeaderEvent> headers,
            List<Property> received) {
        this.method = method;
        this.path = path;
        this.peer = peer;
        this.enforced = enforced;
        this.headers = Collections.unmodifiableList(headers);
        this.received = Collections.unmodifiableList(received);
    }

    public String method() {
        return method;
    }

    /** Safe to log: without the query and {@code ;} parameters, cut short, and in visible ASCII. */
    public String path() {
        return path;
    }

    /** The address at the other end of the socket, whatever forwarding headers say, or {@code unknown}. */
    public String peer() {
        return peer;
    }

    /** False in report mode, where {@link #headers()} tells what would have happened. */
    public boolean enforced() {
        return enforced;
    }

    /** What happened to each repeated header; never empty. */
    public List<HeaderEvent> headers() {
        return headers;
    }

    /** All lines as they came, credentials included, with each name's together. */
    public List<Property> received() {
        return received;
    }

    @Override
    public String toString() {
        return "RepeatedHeadersEvent[%s %s from %s, enforced=%s, headers=%s]"
                .formatted(method, path, peer, enforced, headers);
    }
}
