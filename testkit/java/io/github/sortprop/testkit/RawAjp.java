package io.github.sortprop.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.sortprop.Property;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Just enough of AJP 1.3 to stand in for a proxy. A server that will not reuse the connection shows as {@code Connection: close}. */
public final class RawAjp implements RawConnection {
    private static final int FORWARD_REQUEST = 2;
    private static final int BODY_CHUNK = 3;
    private static final int HEADERS = 4;
    private static final int END_RESPONSE = 5;
    private static final int GET_BODY_CHUNK = 6;
    private static final int QUERY_ATTRIBUTE = 5;
    private static final int METHOD_ATTRIBUTE = 13;
    private static final int METHOD_IS_AN_ATTRIBUTE = 0xFF;
    private static final int END_OF_ATTRIBUTES = 0xFF;
    private static final int FIRST_CODED_NAME = 0xA001;
    private static final int MAX_CHUNK = 8186;

    private static final List<String> CODED_REQUEST_NAMES = List.of(
            "accept accept-charset accept-encoding accept-language authorization connection content-type content-length cookie cookie2 host pragma referer user-agent"
                    .split(" ", -1));
    private static final List<String> CODED_RESPONSE_NAMES = List.of(
            "Content-Type Content-Language Content-Length Date Last-Modified Location Set-Cookie Set-Cookie2 Servlet-Engine Status WWW-Authenticate"
                    .split(" ", -1));

    private final RawHttp socket;
    private ByteArrayInputStream unsentBody = new ByteArrayInputStream(new byte[0]);

    public RawAjp(int port) throws IOException {
        socket = new RawHttp(port);
    }

    @Override
    public void send(String methodAndPath, byte[] body, String... lines) throws IOException {
        String[] target = methodAndPath.split("[ ?]", 3);
        List<Property> headers = new ArrayList<>(HeaderCase.lines(lines));
        headers.add(0, new Property("Host", "localhost"));
        if (body != null) {
            headers.add(new Property("Content-Length", String.valueOf(body.length)));
        }
        ByteBuffer packet =
                ByteBuffer.allocate(1 << 16).put((byte) FORWARD_REQUEST).put((byte) METHOD_IS_AN_ATTRIBUTE);
        Stream.of("HTTP/1.1", target[1], "127.0.0.1", "localhost", "localhost").forEach(text -> put(packet, text));
        // The port, no TLS, and the number of lines.
        packet.putShort((short) 80).put((byte) 0).putShort((short) headers.size());
        for (Property line : headers) {
            int code = CODED_REQUEST_NAMES.indexOf(line.key().toLowerCase(Locale.ROOT));
            put(code < 0 ? put(packet, line.key()) : packet.putShort((short) (FIRST_CODED_NAME + code)), line.value());
        }
        put(packet.put((byte) METHOD_ATTRIBUTE), target[0]);
        if (target.length > 2) {
            put(packet.put((byte) QUERY_ATTRIBUTE), target[2]);
        }
        write(packet.put((byte) END_OF_ATTRIBUTES));
        unsentBody = new ByteArrayInputStream(body == null ? new byte[0] : body);
        if (unsentBody.available() > 0) {
            sendBodyChunk();
        }
    }

    @Override
    public RawResponse read() throws IOException {
        int status = 0;
        List<Property> lines = new ArrayList<>();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        while (true) {
            ByteBuffer packet = ByteBuffer.wrap(
                    socket.readBytes(ByteBuffer.wrap(socket.readBytes(4)).getChar(2)));
            switch (packet.get()) {
                case GET_BODY_CHUNK -> sendBodyChunk();
                case BODY_CHUNK -> body.write(packet.array(), 3, packet.getChar());
                case HEADERS -> {
                    status = packet.getChar();
                    text(packet, packet.getChar());
                    for (int left = packet.getChar(); left > 0; left--) {
                        int start = packet.getChar();
                        String name = start >= FIRST_CODED_NAME
                                ? CODED_RESPONSE_NAMES.get(start - FIRST_CODED_NAME)
                                : text(packet, start);
                        lines.add(new Property(name, text(packet, packet.getChar())));
                    }
                }
                case END_RESPONSE -> {
                    if (packet.get() == 0) {
                        lines.add(new Property("Connection", "close"));
                    }
                    return new RawResponse(status, lines, body.toString(UTF_8));
                }
                default -> throw new IOException("Not a packet of a response");
            }
        }
    }

    @Override
    public RawResponse readHead() throws IOException {
        return read();
    }

    private void sendBodyChunk() throws IOException {
        byte[] chunk = unsentBody.readNBytes(MAX_CHUNK);
        write(ByteBuffer.allocate(2 + chunk.length)
                .putShort((short) chunk.length)
                .put(chunk));
    }

    private void write(ByteBuffer payload) throws IOException {
        socket.write(ByteBuffer.allocate(4 + payload.position())
                .putShort((short) 0x1234)
                .putShort((short) payload.position())
                .put(payload.flip())
                .array());
    }

    private static ByteBuffer put(ByteBuffer packet, String text) {
        return packet.putShort((short) text.length())
                .put(text.getBytes(ISO_8859_1))
                .put((byte) 0);
    }

    private static String text(ByteBuffer packet, int length) {
        byte[] terminated = new byte[length + 1];
        packet.get(terminated);
        return new String(terminated, 0, length, ISO_8859_1);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
