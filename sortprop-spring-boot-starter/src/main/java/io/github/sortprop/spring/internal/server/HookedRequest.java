package io.github.sortprop.spring.internal.server;

import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.http.NormalizedHeaders;
import io.github.sortprop.spring.internal.decision.RequestHead;

/** A server's own request, as its hook has it. */
public interface HookedRequest extends RequestHead {

    /** Makes the change in the server, which gave these lines for it. */
    void edit(HeaderLines lines, NormalizedHeaders change);
}
