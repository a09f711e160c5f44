package io.github.sortprop.spring.twin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.sortprop.testkit.H2c;
import io.github.sortprop.testkit.RawHttp;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.http2.DefaultHttp2HeadersDecoder;
import io.netty.handler.codec.http2.Http2Exception;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads a whole HTTP/2 response. Netty undoes the compression of its fields. */
final class Http2Client {
    private Http2Client() {}

    static void exchange(RawHttp connection, Call call, Facts facts) throws IOException {
        List<String> lines = new ArrayList<>();
        call.lines().forEach(line -> lines.add(line.key().toLowerCase(Locale.ROOT) + ": " + line.value()));
        if (!call.body().isEmpty()) {
            lines.add("content-length: " + call.body().length());
        }
        DefaultHttp2HeadersDecoder decoder = new DefaultHttp2HeadersDecoder(false);
        StringBuilder body = new StringBuilder();
        try {
            connection.write(H2c.request(call.method(), call.target(), call.body(), true, lines));
            H2c.Frame frame;
            do {
                frame = H2c.readFrame(connection);
                if (frame.isHeaders()) {
                    String kind = facts.get("status").isEmpty() ? "header " : "trailer ";
                    decoder.decodeHeaders(1, Unpooled.wrappedBuffer(frame.payload()))
                            .forEach(field -> {
                                String name = field.getKey().toString();
                                if (!name.equals(":status")) {
                                    facts.add(kind + name, field.getValue());
                                } else if (!"100".contentEquals(field.getValue())) {
                                    facts.add("status", field.getValue());
                                }
                            });
                } else if (frame.isData()) {
                    body.append(ISO_8859_1.decode(frame.payload()));
                }
            } while (!frame.endsStream());
            facts.add("body", body);
        } catch (Http2Exception e) {
            throw new IOException(e);
        }
    }
}
