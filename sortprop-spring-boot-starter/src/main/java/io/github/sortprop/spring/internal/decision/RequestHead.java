package io.github.sortprop.spring.internal.decision;

import io.github.sortprop.http.HeaderLines;

/** All that a decision needs of a request. Of a clean one, only the lines are asked for. */
public interface RequestHead {

    /** They must stay valid after the server has recycled its own objects. */
    HeaderLines lines();

    /** As sent. It may have a query, and may be a whole URL (RFC 9112, 3.2.2). */
    String target();
}
