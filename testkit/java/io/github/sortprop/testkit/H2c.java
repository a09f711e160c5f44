package io.github.sortprop.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;

/** Just enough of HTTP/2 (RFC 9113) to send each line as a field of its own, which no client promises. */
public final class H2c {
    private static final int DATA = 0;
    private static final int HEADERS = 1;
    private static final int RESET = 3;
    private static final int SETTINGS = 4;
    private static final int GO_AWAY = 7;
    private static final int END_STREAM = 1;
    private static final int END_HEADERS = 4;

    public record Frame(int type, int flags, ByteBuffer payload) {
        public boolean isData() {
            return type == DATA;
        }

        public boolean isHeaders() {
            return type == HEADERS;
        }

        public boolean endsStream() {
            return type <= HEADERS && (flags & END_STREAM) != 0;
        }
    }

    private H2c() {}

    /** Returns the response's body. */
    public static String get(int port, String path, String... lines) throws IOException {
        try (RawHttp connection = start(port, path, false, lines)) {
            return readBody(connection);
        }
    }

    /** Sends a GET, or the head of a POST whose body has yet to come. */
    public static RawHttp start(int port, String path, boolean post, String... lines) throws IOException {
        RawHttp connection = new RawHttp(port);
        connection.write(request(post ? "POST" : "GET", path, "", !post, List.of(lines)));
        return connection;
    }

    /** The start of a connection, and its first request. The body has one character for each byte. */
    public static byte[] request(String method, String path, String body, boolean whole, List<String> lines) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(preface());
        bytes.writeBytes(request(1, method, path, body, whole, lines));
        return bytes.toByteArray();
    }

    public static byte[] preface() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes("PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n".getBytes(ISO_8859_1));
        bytes.writeBytes(frame(SETTINGS, 0, 0, ""));
        return bytes.toByteArray();
    }

    public static byte[] request(
            int stream, String method, String path, String body, boolean whole, List<String> lines) {
        // RFC 7541: static entry 6 is http; 2, 1 and 4 name :method, :authority and :path.
        String block =
                "\2" + literal(method) + "\u0086\1" + literal("localhost") + "\4" + literal(path) + fields(lines);
        int end = whole ? END_STREAM : 0;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(frame(HEADERS, END_HEADERS | (body.isEmpty() ? end : 0), stream, block));
        if (!body.isEmpty()) {
            bytes.writeBytes(frame(DATA, end, stream, body));
        }
        return bytes.toByteArray();
    }

    /** Ends a request that was not whole. */
    public static byte[] trailers(int stream, String... lines) {
        return frame(HEADERS, END_HEADERS | END_STREAM, stream, fields(List.of(lines)));
    }

    /** A 0 starts a new name. */
    private static String fields(List<String> lines) {
        return lines.stream()
                .map(HeaderCase::line)
                .map(line -> "\0" + literal(line.key()) + literal(line.value()))
                .collect(Collectors.joining());
    }

    /** RFC 7541, 5.1, for a length under 16,511. */
    private static String literal(String text) {
        int over = text.length() - 127;
        return (over < 0 ? "" + (char) text.length() : "\177" + (char) (over % 128 + 128) + (char) (over / 128)) + text;
    }

    public static String readBody(RawHttp connection) throws IOException {
        StringBuilder body = new StringBuilder();
        Frame frame;
        do {
            frame = readFrame(connection);
            if (frame.isData()) {
                body.append(ISO_8859_1.decode(frame.payload()));
            }
        } while (!frame.endsStream());
        return body.toString();
    }

    public static Frame readFrame(RawHttp connection) throws IOException {
        ByteBuffer head = ByteBuffer.wrap(connection.readBytes(9));
        byte[] payload = connection.readBytes(head.getInt(0) >>> 8);
        if (head.get(3) == RESET || head.get(3) == GO_AWAY) {
            throw new IOException("The server gave up the stream, with a frame of type " + head.get(3)
                    + " and the payload " + HexFormat.of().formatHex(payload));
        }
        return new Frame(head.get(3), head.get(4), ByteBuffer.wrap(payload));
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
