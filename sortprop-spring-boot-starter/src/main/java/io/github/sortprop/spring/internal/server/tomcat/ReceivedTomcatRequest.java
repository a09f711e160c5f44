package io.github.sortprop.spring.internal.server.tomcat;

import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.http.NormalizedHeaders;
import io.github.sortprop.spring.internal.decision.ReceivedRequest;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.github.sortprop.spring.internal.server.HookContext;
import java.util.List;
import org.apache.coyote.ActionCode;
import org.apache.coyote.Request;
import org.apache.tomcat.util.http.MimeHeaders;
import org.jspecify.annotations.Nullable;

/** Reads and edits Tomcat's own lines. Only those that change are touched, since Tomcat keeps pointers to the others. */
final class ReceivedTomcatRequest implements ReceivedRequest {

    static final String ATTRIBUTE = ReceivedTomcatRequest.class.getName();

    private static final HeaderLines NO_LINES = HeaderLines.of(List.of());

    private final Request request;
    private final HookContext hook;
    private @Nullable RequestDecision decision;

    /** The lines of the latest decision, and each one's value as it was left: null if it was removed. */
    private HeaderLines decided = NO_LINES;

    private @Nullable CharSequence[] valuesLeft = {};

    ReceivedTomcatRequest(Request request, HookContext hook) {
        this.request = request;
        this.hook = hook;
    }

    void normalize() {
        RequestDecision earlier = decision;
        RequestDecision fresh = hook.decide(this, earlier == null ? List.of() : earlier.reported());
        if (fresh == null) {
            return;
        }
        decided = fresh.received();
        valuesLeft = new CharSequence[decided.size()];
        for (int line = 0; line < valuesLeft.length; line++) {
            valuesLeft[line] = decided.value(line);
        }
        NormalizedHeaders change = fresh.change();
        if (change != null) {
            edit(change);
        }
        decision = earlier == null
                ? fresh
                : new RequestDecision(
                        earlier.received(),
                        change == null ? earlier.change() : change,
                        fresh.refusal(),
                        fresh.reported());

        request.setAttribute(ATTRIBUTE, this);
    }

    /** Decides anew if there are other lines now: after a form login, Tomcat puts those of a saved request in their place. */
    @Nullable
    RequestDecision currentDecision() {
        if (decision != null && decision.refusal() == null && hasOtherLines()) {
            normalize();
        }
        return decision;
    }

    /** A line that is gone does not count: RemoteIpValve removes one from most requests, and that makes no repeat. */
    private boolean hasOtherLines() {
        MimeHeaders headers = request.getMimeHeaders();
        int found = 0;
        for (int line = 0; line < valuesLeft.length && found < headers.size(); line++) {
            CharSequence value = valuesLeft[line];
            if (value != null
                    && CopiedText.same(headers.getName(found), decided.name(line))
                    && CopiedText.same(headers.getValue(found), value)) {
                found++;
            }
        }
        return found < headers.size();
    }

    private void edit(NormalizedHeaders change) {
        boolean http2 = CopiedText.same(request.protocol(), "HTTP/2.0");
        if (http2) {
            Http2Lines.cacheLength(request);
        }
        MimeHeaders headers = request.getMimeHeaders();
        change.forEachEdit((value, line) -> {
            valuesLeft[line] = value;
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
