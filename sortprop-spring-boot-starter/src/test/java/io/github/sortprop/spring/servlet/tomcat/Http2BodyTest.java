package io.github.sortprop.spring.servlet.tomcat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.sortprop.spring.servlet.server.ServletApp;
import io.github.sortprop.spring.support.RunningApp;
import io.github.sortprop.testkit.H2c;
import io.github.sortprop.testkit.RawHttp;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.apache.coyote.Adapter;
import org.apache.coyote.ProtocolHandler;
import org.apache.tomcat.util.http.MimeHeaders;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.DirectFieldAccessor;

/** While an HTTP/2 body arrives, the connection's thread may search Tomcat's lines at any moment. */
class Http2BodyTest {

    private static final String[] LINES = {
        "x-a: 1",
        "x-a: 2",
        "x-forwarded-for: a",
        "x-forwarded-for: b",
        "content-type: a/b, a/b",
        "content-length: 4",
        "x-z: z"
    };

    private final List<String> behindTheHook = new CopyOnWriteArrayList<>();

    private final List<String> asParsedAfterTheHook = new CopyOnWriteArrayList<>();
    private volatile MimeHeaders asParsed;
    private volatile boolean halfAddALine;

    @AutoClose
    private RunningApp app;

    @BeforeEach
    void start() {
        assumeTrue(RunningApp.HOOKED);
        app = RunningApp.start(
                ServletApp.class,
                "server.http2.enabled=true",
                "sortprop.request-headers.policies.last=X-A",
                "sortprop.request-headers.policies.merge=X-Forwarded-For");
        ProtocolHandler protocol = EmbeddedTomcat.connectorOf(app).getProtocolHandler();
        DirectFieldAccessor hook = new DirectFieldAccessor(protocol.getAdapter());
        hook.setPropertyValue("next", EmbeddedTomcat.before((Adapter) hook.getPropertyValue("next"), request -> {
            behindTheHook.addAll(linesOf(request.getMimeHeaders()));
            asParsedAfterTheHook.addAll(linesOf(asParsed));
        }));
        protocol.setAdapter(EmbeddedTomcat.before(protocol.getAdapter(), request -> {
            asParsed = request.getMimeHeaders();
            if (halfAddALine) {
                asParsed.addValue("cookie");
            }
        }));
    }

    private static List<String> linesOf(MimeHeaders headers) {
        return IntStream.range(0, headers.size())
                .mapToObj(line -> headers.getName(line) + ": " + headers.getValue(line))
                .toList();
    }

    /** Stages the moment at which trailers have made that thread add the name, and not yet the value. */
    @Test
    void aCookieLineThatIsHalfAddedIsNotTakenOver() throws IOException {
        halfAddALine = true;

        try (RawHttp connection = H2c.start(app.port(), "/lines", true, "x-a: 1", "x-a: 1", "cookie: c=1")) {
            assertThat(H2c.readBody(connection).lines()).containsExactly("x-a: 1", "cookie: c=1");
        }
    }

    @Test
    void theServerAndTheAppSeeOneOfEachAndNoLineMovesUnderThatThread() throws IOException {
        try (RawHttp connection = H2c.start(app.port(), "/lines", true, LINES)) {
            assertThat(H2c.readBody(connection).lines())
                    .containsExactly(
                            "x-a: 2", "x-forwarded-for: a, b", "content-type: a/b", "content-length: 4", "x-z: z");
        }

        assertThat(behindTheHook)
                .containsExactly("x-a: 2", "x-forwarded-for: a, b", "content-type: a/b", "content-length: 4", "x-z: z");
        assertThat(asParsedAfterTheHook).containsExactly(LINES);
        assertThat(app.count()).isEqualTo(3);
        assertThat(app.count("outcome", "dropped")).isEqualTo(1);
    }

    @Test
    void theReceivedLinesAreThoseThatCame() throws IOException {
        try (RawHttp connection = H2c.start(app.port(), "/received", true, LINES)) {
            assertThat(H2c.readBody(connection).lines()).containsExactly(LINES);
        }
    }

    @Test
    void withoutABodyTheCopiesLeaveTheServerToo() throws IOException {
        H2c.get(app.port(), "/lines", "x-a: 1", "x-a: 2", "x-forwarded-for: a", "x-forwarded-for: b");

        assertThat(behindTheHook).containsExactly("x-a: 2", "x-forwarded-for: a, b");
    }
}
