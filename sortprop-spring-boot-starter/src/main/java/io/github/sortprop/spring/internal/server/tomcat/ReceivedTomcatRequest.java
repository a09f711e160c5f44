package io.github.sortprop.spring.internal.server.tomcat;

import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.spring.internal.decision.ReceivedRequest;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import org.apache.coyote.ActionCode;
import org.apache.coyote.Request;
import org.apache.tomcat.util.http.MimeHeaders;
import org.jspecify.annotations.Nullable;

/** Reads and edits Tomcat's own lines. Tomcat reuses its request, so nothing may keep this once the hook has returned. */
record ReceivedTomcatRequest(Request request) implements ReceivedRequest {
    /** Only the lines that change are touched, since Tomcat keeps pointers to the others. */
    void edit(RequestDecision decision) {
        boolean http2 = CopiedText.stringOf(request.protocol()).equals("HTTP/2.0");
        if (http2) {
            Http2Lines.cacheLength(request);
        }
        MimeHeaders headers = request.getMimeHeaders();
        decision.forEachEditInServer((value, line) -> {
            if (value != null) {
                headers.getValue(line).setString(value);
            } else if (http2) {
                Http2Lines.remove(headers, line);
            } else {
                headers.removeHeader(line);
            }
        });
    }

    @Override
    public HeaderLines lines() {
        return CopiedText.linesOf(request.getMimeHeaders());
    }

    @Override
    public String target() {
        return CopiedText.stringOf(request.requestURI());
    }

    @Override
    @SuppressWarnings("deprecation") // Older Tomcats lack its successor.
    public String method() {
        return CopiedText.stringOf(request.method());
    }

    @Override
    public @Nullable String peer() {
        request.action(ActionCode.REQ_PEER_ADDR_ATTRIBUTE, request);
        return request.peerAddr().toString();
    }
}
