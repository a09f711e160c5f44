package io.github.sortprop.spring.twin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.sortprop.testkit.RawHttp;
import io.github.sortprop.testkit.RawResponse;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Finds the end of a response strictly by RFC 9112, 6.3, and then asks once more, which shows any byte that was left. */
final class Http1Client {
    private static final String PING = "GET /ping HTTP/1.1\r\nHost: localhost\r\nX-Ping: 1\r\nX-Ping: 2\r\n\r\n";
    /** A text frame with {@code hi} and a mask of zeros (RFC 6455, 5.2). */
    private static final String MESSAGE = "\u0081\u0082\0\0\0\0hi";

    private Http1Client() {}

    static void exchange(RawHttp http, Call call, Facts facts) throws IOException {
        boolean pipelined = call.protocol() == Call.Protocol.PIPELINED;

        http.write((pipelined ? PING + request(call) + PING : request(call)).getBytes(ISO_8859_1));
        if (pipelined) {
            facts.add("before", http.read().status());
        }
        RawResponse head = http.readHead();
        while (head.status() == 100) {
            head = http.readHead();
        }
        facts.add("status", head.status());
        facts.addLines("header", head.lines());
        if (head.status() == 101) {
            http.write(MESSAGE.getBytes(ISO_8859_1));
            facts.add("body", new String(http.readBytes(4), ISO_8859_1));
        } else {
            readBody(http, call, head, facts);
            facts.add("after", ping(http, pipelined));
        }
    }

    private static String request(Call call) {
        StringBuilder text = new StringBuilder(call.method() + " " + call.target() + " HTTP/1.1\r\n");
        if (call.header("Host").isEmpty()) {
            text.append("Host: localhost\r\n");
        }
        call.lines().forEach(line -> text.append(line.key() + ": " + line.value() + "\r\n"));
        if (!call.body().isEmpty()) {
            text.append("Content-Length: " + call.body().length() + "\r\n");
        }
        return text + "\r\n" + call.body();
    }

    private static void readBody(RawHttp http, Call call, RawResponse head, Facts facts) throws IOException {
        List<String> codings = head.header("Transfer-Encoding").stream()
                .flatMap(line -> Stream.of(line.split(" *, *", -1)))
                .toList();
        List<String> lengths = head.header("Content-Length");
        if (call.method().equals("HEAD") || head.status() == 204 || head.status() == 304) {
            facts.add("framing", "none");
        } else if (Collections.frequency(codings, "chunked") > 1
                || lengths.stream().distinct().count() + Math.min(1, codings.size()) > 1) {
            facts.add("framing", "invalid");
        } else if (!codings.isEmpty() && codings.get(codings.size() - 1).equals("chunked")) {
            facts.add("framing", "chunks");
            StringBuilder body = new StringBuilder();
            for (byte[] chunk = http.readChunk(); chunk.length > 0; chunk = http.readChunk()) {
                body.append(new String(chunk, ISO_8859_1));
            }
            facts.add("body", body);
            facts.addLines("trailer", http.readLines());
        } else {
            facts.add("framing", lengths.isEmpty() ? "close" : "length");
            byte[] body = lengths.isEmpty() ? http.readRest() : http.readBytes(Integer.parseInt(lengths.get(0)));
            facts.add("body", new String(body, ISO_8859_1));
        }
    }

    private static Object ping(RawHttp http, boolean sent) throws SocketTimeoutException {
        try {
            http.write((sent ? "" : PING).getBytes(ISO_8859_1));
            return http.read().status();
        } catch (SocketTimeoutException silence) {
            throw silence;
        } catch (IOException closed) {
            return "closed";
        }
    }
}
