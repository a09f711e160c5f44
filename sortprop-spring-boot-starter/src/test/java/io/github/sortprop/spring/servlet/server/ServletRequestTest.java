package io.github.sortprop.spring.servlet.server;

import static io.github.sortprop.testkit.HeaderCase.byName;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.spring.support.RequestContract;
import io.github.sortprop.spring.support.RunningApp;
import io.github.sortprop.testkit.RawHttp;
import io.github.sortprop.testkit.RawResponse;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.util.ClassUtils;

class ServletRequestTest extends RequestContract {

    ServletRequestTest() {
        super(ServletApp.class, "server.servlet.context-path");
    }

    @Test
    void runsWithoutReactor() {
        assertThat(ClassUtils.isPresent("reactor.core.publisher.Mono", null)).isFalse();
        assertThat(byName(app.get("/lines", "X-A: 1", "X-A: 1").bodyLines())).containsEntry("x-a", List.of("1"));
    }

    @Test
    void aPathThatCannotBeParsedIsNotExcluded() {
        RawResponse response = excluding.get("/shop/hooks/pay;a=%zz", "X-Api-Key: 1", "X-Api-Key: 2");
        assertThat(response.status()).isEqualTo(400);
        if (RunningApp.SERVER.equals("Tomcat")) {
            // The others refuse this path by themselves.
            assertThat(response.body()).contains("X-Api-Key");
        }
    }

    @Test
    void aWebSocketHandshakePassesTheOriginCheck() throws IOException {

        try (RawHttp http = new RawHttp(app.port())) {
            http.send(
                    "GET /socket",
                    null,
                    "Connection: Upgrade",
                    "Upgrade: websocket",
                    "Sec-WebSocket-Version: 13",
                    "Sec-WebSocket-Key: dGhlIHNhbXBsZSBub25jZQ==",
                    "Origin: https://app.example, https://app.example");
            // The key and its answer are the example of RFC 6455, 1.3.
            assertThat(http.readHead().header("Sec-WebSocket-Accept")).containsExactly("s3pPLMBiTxaQ9kYGzzhZRbK+xOo=");
        }
    }

    @Test
    void aResponseStreams() throws IOException {
        try (RawHttp http = new RawHttp(app.port())) {
            http.send("GET /respond/events?lines=", null, "Accept: text/event-stream", "Accept: text/event-stream");
            assertThat(http.readHead().status()).isEqualTo(200);
            assertThat(http.readChunk()).asString().startsWith("data:");
        }
    }
}
