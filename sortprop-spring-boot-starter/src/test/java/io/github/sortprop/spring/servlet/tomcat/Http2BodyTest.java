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
import org.apache.coyote.Adapter;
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
        DirectFieldAccessor hook = new DirectFieldAccessor(
                EmbeddedTomcat.connectorOf(app).getProtocolHandler().getAdapter());
        hook.setPropertyValue("next", EmbeddedTomcat.before((Adapter) hook.getPropertyValue("next"), request -> {
            MimeHeaders headers = request.getMimeHeaders();
            for (int line = 0; line < headers.size(); line++) {
                behindTheHook.add(headers.getName(line) + ": " + headers.getValue(line));
            }
        }));
    }

    @Test
    void noLineMovesAndTheAppStillSeesOneOfEach() throws IOException {
        try (RawHttp connection = H2c.start(app.port(), "/lines", true, LINES)) {
            assertThat(H2c.readBody(connection).lines())
                    .containsExactly(
                            "x-a: 2", "x-forwarded-for: a, b", "content-type: a/b", "content-length: 4", "x-z: z");
        }

        assertThat(behindTheHook)
                .containsExactly(
                        "x-a: 2",
                        "x-a: 2",
                        "x-forwarded-for: a",
                        "x-forwarded-for: b",
                        "content-type: a/b",
                        "content-length: 4",
                        "x-z: z");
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
