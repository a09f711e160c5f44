package io.github.sortprop.spring.internal.server.tomcat;

import io.github.sortprop.Property;
import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.http.NormalizedHeaders;
import io.github.sortprop.spring.internal.Reflection;
import io.github.sortprop.spring.internal.server.HookContext.HookedRequest;
import java.util.List;
import org.apache.coyote.Request;
import org.apache.tomcat.util.buf.MessageBytes;
import org.apache.tomcat.util.http.MimeHeaders;
import org.springframework.util.ReflectionUtils;

/** Reads and edits Tomcat's own lines. Tomcat reuses its request, so nothing may keep this once the hook has returned. */
record ReceivedTomcatRequest(Request request, BufferedHead head) implements HookedRequest {

    @Override
    public HeaderLines lines() {
        MimeHeaders headers = request.getMimeHeaders();
        int size = headers.size();
        HeaderLines.Builder lines = HeaderLines.builder(size);
        for (int line = 0; line < size && !(line == size - 1 && isHalfAdded(headers, line)); line++) {
            lines.add(head.textOf(headers.getName(line)), head.textOf(headers.getValue(line)));
        }
        return lines.build();
    }

    /** When an HTTP/2 request's trailers arrive, the connection's thread adds its cookie line again. */
    private static boolean isHalfAdded(MimeHeaders headers, int line) {
        MessageBytes name = headers.getName(line);
        return headers.getValue(line).isNull() && (name.isNull() || name.equals("cookie"));
    }

    @Override
    public String target() {
        return head.textOf(request.requestURI()).toString();
    }

    /** Only the lines that change are touched, since Tomcat keeps pointers to the others. */
    @Override
    public void edit(HeaderLines lines, NormalizedHeaders change) {
        if (request.protocol().equals("HTTP/2.0") && !request.isFinished()) {
            replaceAll(change.lines());
            return;
        }
        MimeHeaders headers = request.getMimeHeaders();
        change.forEachEdit((value, line) -> {
            if (value == null) {
                headers.removeHeader(line);
            } else {
                headers.getValue(line).setString(value);
            }
        });
    }

    /**
     * While an HTTP/2 body arrives, the connection's thread searches the lines and adds to them, with no lock. So none may
     * move. The request gets new ones in one step, and that thread meets either the old or the new, each of them whole.
     */
    private void replaceAll(List<Property> lines) {
        MimeHeaders edited = new MimeHeaders();
        lines.forEach(line -> edited.addValue(line.key()).setString(line.value()));
        ReflectionUtils.setField(Reflection.field(Request.class, "headers"), request, edited);
    }
}
