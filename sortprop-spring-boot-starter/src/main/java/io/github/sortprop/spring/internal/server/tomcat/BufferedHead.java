package io.github.sortprop.spring.internal.server.tomcat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Objects;
import org.apache.tomcat.util.buf.ByteChunk;
import org.apache.tomcat.util.buf.MessageBytes;

/** Reads a request's head where it lies in Tomcat's buffer. No valve's edit changes those bytes, but the next request does. */
final class BufferedHead {
    private static final byte[] NONE = {};

    private byte[] bytes = NONE;
    private int end;

    /** Not {@code toString}: in some versions that changes the type, and Tomcat then trusts a path to be normalized. */
    CharSequence textOf(MessageBytes source) {
        ByteChunk chunk = source.getByteChunk();
        // HTTP/2 fields arrive as strings.
        if (source.getType() != MessageBytes.T_BYTES || chunk.getBytes() == null) {
            return Objects.requireNonNullElse(source.toString(), "");
        } else if (end > 0 && chunk.getBytes() != bytes) {
            return new String(chunk.getBytes(), chunk.getStart(), chunk.getLength(), ISO_8859_1);
        }
        bytes = chunk.getBytes();
        end = Math.max(end, chunk.getEnd());
        return new Text(this, chunk.getStart(), chunk.getLength());
    }

    /** Every text so far reads the copy from now on. */
    void copy() {
        bytes = Arrays.copyOf(bytes, end);
    }

    private record Text(BufferedHead head, int start, int length) implements CharSequence {
        @Override
        public char charAt(int index) {
            return (char) (head.bytes[start + Objects.checkIndex(index, length)] & 0xFF);
        }

        @Override
        public CharSequence subSequence(int from, int to) {
            return toString().substring(from, to);
        }

        @Override
        public String toString() {
            return new String(head.bytes, start, length, ISO_8859_1);
        }
    }
}
