package io.github.sortprop.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.sortprop.Property;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;

/** One HTTP/1.1 connection to a loopback port. Unlike an HTTP client, it tidies no path and no header. */
public final class RawHttp implements RawConnection {

    private final Socket socket;
    private final InputStream in;

    public RawHttp(int port) throws IOException {
        this(port, 30_000);
    }

    public RawHttp(int port, int timeoutMillis) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(timeoutMillis);
        socket.setTcpNoDelay(true);
        in = new BufferedInputStream(socket.getInputStream());
    }

    /** Sends one request on a connection of its own. A null body sends no {@code Content-Length}. */
    public static RawResponse once(int port, String methodAndPath, byte[] body, String... lines) {
        return RawConnection.once(() -> new RawHttp(port), methodAndPath, body, lines);
    }

    public static RawResponse get(int port, String path, String... lines) {
        return once(port, "GET " + path, null, lines);
    }

    @Override
    public void send(String methodAndPath, byte[] body, String... lines) throws IOException {
        StringBuilder head = new StringBuilder(methodAndPath).append(" HTTP/1.1\r\nHost: localhost\r\n");
        for (String line : lines) {
            head.append(line).append("\r\n");
        }
        if (body != null) {
            head.append("Content-Length: ").append(body.length).append("\r\n");
        }
        ByteArrayOutputStream request = new ByteArrayOutputStream();
        request.writeBytes(head.append("\r\n").toString().getBytes(ISO_8859_1));
        request.writeBytes(body == null ? new byte[0] : body);
        write(request.toByteArray());
    }

    public void write(byte[] bytes) throws IOException {
        socket.getOutputStream().write(bytes);
    }

    @Override
    public RawResponse read() throws IOException {
        RawResponse head = readHead();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        if (!head.header("Content-Length").isEmpty()) {
            body.writeBytes(
                    readBytes(Integer.parseInt(head.header("Content-Length").get(0))));
        } else if (head.header("Transfer-Encoding").contains("chunked")) {
            for (byte[] chunk = readChunk(); chunk.length > 0; chunk = readChunk()) {
                body.writeBytes(chunk);
            }
            readLine();
        } else if (head.status() >= 200 && head.status() != 204) {
            in.transferTo(body);
        }
        return new RawResponse(head.status(), head.lines(), body.toString(UTF_8));
    }

    @Override
    public RawResponse readHead() throws IOException {
        return new RawResponse(Integer.parseInt(readLine().substring(9, 12)), readLines(), "");
    }

    /** Reads header or trailer lines, and the empty line after them. */
    public List<Property> readLines() throws IOException {
        List<Property> lines = new ArrayList<>();
        for (String line = readLine(); !line.isEmpty(); line = readLine()) {
            lines.add(HeaderCase.line(line));
        }
        return lines;
    }

    public byte[] readRest() throws IOException {
        return in.readAllBytes();
    }

    /** Does not wait for the line end after a chunk, which Jetty holds back until the next one. */
    public byte[] readChunk() throws IOException {
        String size = readLine();
        return readBytes(Integer.parseInt(size.isEmpty() ? readLine() : size, 16));
    }

    public byte[] readBytes(int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException("The server closed the connection");
        }
        return bytes;
    }

    private String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = in.read(); c != '\n'; c = in.read()) {
            if (c < 0) {
                throw new EOFException("The server closed the connection");
            }
            line.append((char) c);
        }
        return line.toString().strip();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
