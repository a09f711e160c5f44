package io.github.sortprop.spring.internal.server.tomcat;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.http.HeaderOutcome;
import io.github.sortprop.http.NormalizedHeaders;
import io.github.sortprop.spring.internal.decision.ReceivedRequest;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import java.util.Map;
import java.util.Objects;
import org.apache.coyote.ActionCode;
import org.apache.coyote.Request;
import org.apache.tomcat.util.http.MimeHeaders;
import org.jspecify.annotations.Nullable;

/** Reads and edits Tomcat's own lines. Tomcat reuses its request, so nothing may keep this once the hook has returned. */
record ReceivedTomcatRequest(Request request) implements ReceivedRequest {
    /** Only the lines that change are touched, since Tomcat keeps pointers to the others. */
    RequestDecision edit(RequestDecision decision) {
        MimeHeaders headers = request.getMimeHeaders();
        // While an HTTP/2 body arrives, the connection's thread searches the names for Content-Length with no lock.
        if (request.protocol().equals("HTTP/2.0") && !request.isFinished()) {
            return overwrite(headers, decision);
        }
        decision.forEachEdit((value, line) -> {
            if (value == null) {
                headers.removeHeader(line);
            } else {
                headers.getValue(line).setString(value);
            }
        });
        return decision;
    }

    /**
     * Gives each line of a name the value that stays, so that no line has to move, and leaves the copies to the filter. The
     * lines of a merged list stay as they are, since Tomcat joins those itself.
     */
    private static RequestDecision overwrite(MimeHeaders headers, RequestDecision decision) {
        NormalizedHeaders change = Objects.requireNonNull(decision.change());
        Map<String, String> chosen = change.changedLines();
        for (HeaderEvent event : change.events()) {
            if (event.outcome() == HeaderOutcome.MERGED) {
                chosen.remove(event.name());
            }
        }
        for (int line = 0; line < headers.size(); line++) {
            String value = chosen.get(decision.received().name(line).toString());
            if (value != null) {
                headers.getValue(line).setString(value);
            }
        }
        return decision.asProvisional();
    }

    /** Whether the request has just these lines. It copies none of them. */
    boolean has(HeaderLines lines) {
        MimeHeaders headers = request.getMimeHeaders();
        boolean same = headers.size() == lines.size();
        for (int line = 0; same && line < lines.size(); line++) {
            same = headers.getName(line).equals(lines.name(line).toString())
                    && headers.getValue(line).equals(lines.value(line).toString());
        }
        return same;
    }

    @Override
    public HeaderLines lines() {
        return TomcatText.linesOf(request.getMimeHeaders());
    }

    @Override
    public String target() {
        return TomcatText.of(request.requestURI());
    }

    @Override
    @SuppressWarnings("deprecation") // Older Tomcats lack its successor.
    public String method() {
        return TomcatText.of(request.method());
    }

    @Override
    public @Nullable String peer() {
        request.action(ActionCode.REQ_PEER_ADDR_ATTRIBUTE, request);
        return request.peerAddr().toString();
    }
}
