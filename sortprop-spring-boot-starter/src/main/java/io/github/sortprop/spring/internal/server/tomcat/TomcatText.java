package io.github.sortprop.spring.internal.server.tomcat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.sortprop.http.HeaderLines;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.tomcat.util.buf.ByteChunk;
import org.apache.tomcat.util.buf.MessageBytes;
import org.apache.tomcat.util.http.MimeHeaders;

/** Makes strings of what Tomcat has parsed, which outlive its buffer. */
final class TomcatText {

    private static final int NAME_SLOTS = 512;
    private static final int LONGEST_KEPT_NAME = 64;

    /** Most requests have the same few names. Each slot keeps the latest with its hash. */
    private static final AtomicReferenceArray<String> NAMES = new AtomicReferenceArray<>(NAME_SLOTS);

    private TomcatText() {}

    static HeaderLines linesOf(MimeHeaders headers, int size) {
        HeaderLines.Builder lines = HeaderLines.builder(size);
        for (int line = 0; line < size; line++) {
            lines.add(nameOf(headers.getName(line)), of(headers.getValue(line)));
        }
        return lines.build();
    }

    /** Not {@code toString}: in some versions that changes the type, and Tomcat then trusts a path to be normalized. */
    static String of(MessageBytes source) {
        ByteChunk chunk = source.getByteChunk();
        return holdsBytes(source)
                ? new String(chunk.getBytes(), chunk.getStart(), chunk.getLength(), ISO_8859_1)
                : Objects.requireNonNullElse(source.toString(), "");
    }

    private static String nameOf(MessageBytes source) {
        if (!holdsBytes(source) || source.getLength() > LONGEST_KEPT_NAME) {
            return of(source);
        }
        int slot = source.getByteChunk().hashCode() & (NAME_SLOTS - 1);
        String name = NAMES.get(slot);
        if (name == null || !source.equals(name)) {
            name = of(source);
            NAMES.set(slot, name);
        }
        return name;
    }

    /** HTTP/2 fields arrive as strings. */
    private static boolean holdsBytes(MessageBytes source) {
        return source.getType() == MessageBytes.T_BYTES && source.getByteChunk().getBytes() != null;
    }
}
