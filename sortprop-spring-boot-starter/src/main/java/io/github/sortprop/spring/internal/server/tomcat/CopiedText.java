package io.github.sortprop.spring.internal.server.tomcat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.sortprop.http.HeaderLines;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.apache.tomcat.util.buf.ByteChunk;
import org.apache.tomcat.util.buf.MessageBytes;
import org.apache.tomcat.util.http.MimeHeaders;

/** A name or a value in a copy of Tomcat's buffer. It outlives the request, and becomes a string only if someone asks. */
final class CopiedText implements CharSequence {

    private final byte[] bytes;
    private final int from;
    private final int to;

    private CopiedText(byte[] bytes, int from, int to) {
        this.bytes = bytes;
        this.from = from;
        this.to = to;
    }

    /** All lines share one copy. */
    static HeaderLines linesOf(MimeHeaders headers) {
        int length = 0;
        for (int line = 0; line < headers.size(); line++) {
            length += byteCount(headers.getName(line)) + byteCount(headers.getValue(line));
        }
        ByteBuffer copy = ByteBuffer.allocate(length);
        HeaderLines.Builder lines = HeaderLines.builder(headers.size());
        for (int line = 0; line < headers.size(); line++) {
            lines.add(append(headers.getName(line), copy), append(headers.getValue(line), copy));
        }
        return lines.build();
    }

    /** Not {@code toString}: in some versions that changes the type, and Tomcat then trusts a path to be normalized. */
    static String stringOf(MessageBytes source) {
        ByteChunk chunk = source.getByteChunk();
        return holdsBytes(source)
                ? new String(chunk.getBytes(), chunk.getStart(), chunk.getLength(), ISO_8859_1)
                : Objects.requireNonNullElse(source.toString(), "");
    }

    private static CharSequence append(MessageBytes source, ByteBuffer copy) {
        if (!holdsBytes(source)) {
            return stringOf(source);
        }
        ByteChunk chunk = source.getByteChunk();
        int from = copy.arrayOffset() + copy.position();
        copy.put(chunk.getBytes(), chunk.getStart(), chunk.getLength());
        return new CopiedText(copy.array(), from, from + chunk.getLength());
    }

    private static int byteCount(MessageBytes source) {
        return holdsBytes(source) ? source.getByteChunk().getLength() : 0;
    }

    /** HTTP/2 fields arrive as strings. */
    private static boolean holdsBytes(MessageBytes source) {
        return source.getType() == MessageBytes.T_BYTES && source.getByteChunk().getBytes() != null;
    }

    @Override
    public int length() {
        return to - from;
    }

    @Override
    public char charAt(int index) {
        return (char) (bytes[from + Objects.checkIndex(index, to - from)] & 0xFF);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        Objects.checkFromToIndex(start, end, length());
        return new CopiedText(bytes, from + start, from + end);
    }

    @Override
    public String toString() {
        return new String(bytes, from, to - from, ISO_8859_1);
    }
}
