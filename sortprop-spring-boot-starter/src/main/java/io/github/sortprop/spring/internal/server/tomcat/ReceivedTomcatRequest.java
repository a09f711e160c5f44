package io.github.sortprop.spring.internal.server.tomcat;

import io.github.sortprop.Property;
import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.http.NormalizedHeaders;
import io.github.sortprop.spring.internal.Reflection;
import io.github.sortprop.spring.internal.server.HookedRequest;
import java.util.List;
import org.apache.coyote.Request;
import org.apache.tomcat.util.buf.MessageBytes;
import org.apache.tomcat.util.http.MimeHeaders;
import org.springframework.util.ReflectionUtils;

/** Reads and edits Tomcat's own lines. Tomcat reuses its request, so nothing may keep this once the hook has returned. */
record ReceivedTomcatRequest(Request request) implements HookedRequest {

    @Override
    public HeaderLines lines() {
        MimeHeaders headers = request.getMimeHeaders();
        int size = headers.size();
        return TomcatText.linesOf(headers, size > 0 && isHalfAdded(headers, size - 1) ? size - 1 : size);
    }

    /** When an HTTP/2 request's trailers arrive, the connection's thread adds its cookie line again. */
    private static boolean isHalfAdded(MimeHeaders headers, int line) {
        MessageBytes name = headers.getName(line);
        return headers.getValue(line).isNull() && (name.isNull() || name.equals("cookie"));
    }

    @Override
    public String target() {
        return TomcatText.of(request.requestURI());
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
