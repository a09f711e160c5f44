package io.github.sortprop.spring.internal.decision;

import io.github.sortprop.http.HeaderLines;

/** All that a decision needs of a request. Of a clean one, only the lines are asked for. */
public interface RequestHead {

    /** No edit changes them. Tomcat's end with the request, unless its hook copies them. */
    HeaderLines lines();

    /** As sent. It may have a query, and may be a whole URL (RFC 9112, 3.2.2). */
    String target();
}
