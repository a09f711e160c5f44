package io.github.sortprop.spring.internal.server.tomcat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.sortprop.Property;
import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.http.NormalizedHeaders;
import io.github.sortprop.spring.internal.Reflection;
import io.github.sortprop.spring.internal.server.HookContext.HookedRequest;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.coyote.Request;
import org.apache.tomcat.util.buf.ByteChunk;
import org.apache.tomcat.util.buf.MessageBytes;
import org.apache.tomcat.util.http.MimeHeaders;
import org.springframework.util.ReflectionUtils;

/** Reads and edits Tomcat's own lines. Tomcat reuses its request, so nothing may keep this once the hook has returned. */
record ReceivedTomcatRequest(Request request) implements HookedRequest {

    private static final int NAME_SLOTS = 512;
    private static final int LONGEST_KEPT_NAME = 64;

    /** Most requests have the same few names. Each slot keeps the latest with its hash. */
    private static final AtomicReferenceArray<String> NAMES = new AtomicReferenceArray<>(NAME_SLOTS);

    @Override
    public HeaderLines lines() {
        MimeHeaders headers = request.getMimeHeaders();
        int size = headers.size();
        HeaderLines.Builder lines = HeaderLines.builder(size);
        for (int line = 0; line < size && !(line == size - 1 && isHalfAdded(headers, line)); line++) {
            lines.add(nameOf(headers.getName(line)), textOf(headers.getValue(line)));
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
        return textOf(request.requestURI());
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

    /** Not {@code toString}: in some versions that changes the type, and Tomcat then trusts a path to be normalized. */
    private static String textOf(MessageBytes source) {
        ByteChunk chunk = source.getByteChunk();
        return holdsBytes(source)
                ? new String(chunk.getBytes(), chunk.getStart(), chunk.getLength(), ISO_8859_1)
                : Objects.requireNonNullElse(source.toString(), "");
    }

    private static String nameOf(MessageBytes source) {
        if (!holdsBytes(source) || source.getLength() > LONGEST_KEPT_NAME) {
            return textOf(source);
        }
        int slot = source.getByteChunk().hashCode() & (NAME_SLOTS - 1);
        String name = NAMES.get(slot);
        if (name == null || !source.equals(name)) {
            name = textOf(source);
            NAMES.set(slot, name);
        }
        return name;
    }

    /** HTTP/2 fields arrive as strings. */
    private static boolean holdsBytes(MessageBytes source) {
        return source.getType() == MessageBytes.T_BYTES && source.getByteChunk().getBytes() != null;
    }
}
