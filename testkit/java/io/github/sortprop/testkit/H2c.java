package io.github.sortprop.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Just enough of HTTP/2 (RFC 9113) to send each line as a field of its own, which no client promises. */
public final class H2c {

    private static final int DATA = 0;
    private static final int HEADERS = 1;
    private static final int RESET = 3;
    private static final int SETTINGS = 4;
    private static final int END_STREAM = 1;
    private static final int END_HEADERS = 4;

    private H2c() {}

    /** Returns the response's body. */
    public static String get(int port, String path, String... lines) throws IOException {
        try (RawHttp connection = start(port, path, false, lines)) {
            return readBody(connection);
        }
    }

    /** Sends a GET, or the head of a POST whose body has yet to come. Names and values must be shorter than 127 characters. */
    public static RawHttp start(int port, String path, boolean post, String... lines) throws IOException {
        // RFC 7541: static entries 2, 3 and 6 are GET, POST and http; 1 and 4 name :authority and :path; 0 starts a new
        // name.
        StringBuilder block = new StringBuilder(
                (post ? "\u0083" : "\u0082") + "\u0086\1" + literal("localhost") + "\4" + literal(path));
        HeaderCase.lines(lines)
                .forEach(line -> block.append('\0').append(literal(line.key())).append(literal(line.value())));
        RawHttp connection = new RawHttp(port);
        connection.write("PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n".getBytes(ISO_8859_1));
        connection.write(frame(SETTINGS, 0, 0, ""));
        connection.write(frame(HEADERS, END_HEADERS | (post ? 0 : END_STREAM), 1, block.toString()));
        return connection;
    }

    private static String literal(String text) {
        return (char) text.length() + text;
    }

    public static String readBody(RawHttp connection) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        while (true) {
            ByteBuffer head = ByteBuffer.wrap(connection.readBytes(9));
            byte[] payload = connection.readBytes(head.getInt(0) >>> 8);
            if (head.get(3) == RESET) {
                throw new IOException("The server reset the stream");
            }
            if (head.get(3) == DATA) {
                body.writeBytes(payload);
            }
            if (head.get(3) <= HEADERS && (head.get(4) & END_STREAM) != 0) {
                return body.toString(ISO_8859_1);
            }
        }
    }

    private static byte[] frame(int type, int flags, int stream, String payload) {
        return ByteBuffer.allocate(9 + payload.length())
                .putInt(payload.length() << 8 | type)
                .put((byte) flags)
                .putInt(stream)
                .put(payload.getBytes(ISO_8859_1))
                .array();
    }
}
