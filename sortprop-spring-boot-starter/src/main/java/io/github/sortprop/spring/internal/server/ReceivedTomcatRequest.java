package io.github.sortprop.spring.internal.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.sortprop.Property;
import io.github.sortprop.http.HeaderNormalizer;
import io.github.sortprop.spring.internal.decision.ReceivedRequest;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.coyote.ActionCode;
import org.apache.coyote.Request;
import org.apache.tomcat.util.buf.ByteChunk;
import org.apache.tomcat.util.buf.MessageBytes;
import org.apache.tomcat.util.http.MimeHeaders;
import org.jspecify.annotations.Nullable;

/** Reads a request from Tomcat's buffer. A line without a comma never becomes a string. */
final class ReceivedTomcatRequest implements ReceivedRequest {

    private final Request request;
    private final HookContext hook;

    ReceivedTomcatRequest(Request request, HookContext hook) {
        this.request = request;
        this.hook = hook;
    }

    @Override
    public boolean isClean(HeaderNormalizer normalizer) {
        MimeHeaders headers = request.getMimeHeaders();
        SeenNames seen = new SeenNames();
        for (int i = 0; i < headers.size(); i++) {
            MessageBytes name = headers.getName(i);
            MessageBytes value = headers.getValue(i);
            if (!add(name, seen) || (mayHoldComma(value) && !normalizer.isClean(text(name), text(value)))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public List<Property> lines() {
        MimeHeaders headers = request.getMimeHeaders();
        return IntStream.range(0, headers.size())
                .mapToObj(i -> new Property(text(headers.getName(i)), text(headers.getValue(i))))
                .toList();
    }

    @Override
    public String path() {
        return text(request.requestURI());
    }

    @Override
    @SuppressWarnings("deprecation") // Older Tomcats lack its successor.
    public String method() {
        return text(request.method());
    }

    @Override
    public @Nullable String peer() {
        request.action(ActionCode.REQ_PEER_ADDR_ATTRIBUTE, request);
        return request.peerAddr().toString();
    }

    @Override
    public String contextPath() {
        return hook.contextPath();
    }

    private static boolean add(MessageBytes name, SeenNames seen) {
        ByteChunk chunk = name.getByteChunk();
        return areBytes(name) ? seen.add(chunk.getBytes(), chunk.getStart(), chunk.getEnd()) : seen.add(text(name));
    }

    private static boolean mayHoldComma(MessageBytes value) {
        ByteChunk chunk = value.getByteChunk();
        return !areBytes(value)
                || ByteChunk.findByte(chunk.getBytes(), chunk.getStart(), chunk.getEnd(), (byte) ',') >= 0;
    }

    /** Not {@code toString}: in some versions that changes the type, and Tomcat then trusts a path to be normalized. */
    private static String text(MessageBytes source) {
        ByteChunk chunk = source.getByteChunk();
        return areBytes(source)
                ? new String(chunk.getBytes(), chunk.getStart(), chunk.getLength(), ISO_8859_1)
                : Objects.requireNonNullElse(source.toString(), "");
    }

    /** HTTP/2 fields arrive as strings. */
    private static boolean areBytes(MessageBytes source) {
        return source.getType() == MessageBytes.T_BYTES && source.getByteChunk().getBytes() != null;
    }
}
