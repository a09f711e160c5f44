package io.github.sortprop.spring.servlet.tomcat;

import static io.github.sortprop.testkit.HeaderCase.byName;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.sortprop.spring.servlet.ReceivedHeaders;
import io.github.sortprop.spring.servlet.server.ServletApp;
import io.github.sortprop.spring.support.RunningApp;
import io.github.sortprop.testkit.RawHttp;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.apache.catalina.connector.CoyoteAdapter;
import org.apache.coyote.Adapter;
import org.apache.coyote.ProtocolHandler;
import org.apache.coyote.Request;
import org.apache.tomcat.util.http.MimeHeaders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class TomcatHookTest {
    @BeforeEach
    void needsTheHook() {
        assumeTrue(RunningApp.HOOKED);
    }

    /**
     * Stages the worst moment of a race: a thread has fetched the attributes of a request that then ends, and goes on once
     * Tomcat has parsed the next request into the same objects.
     */
    @Test
    void aLateReaderLeavesTheNextRequestAlone() throws IOException {
        try (RunningApp app = RunningApp.start(ServletApp.class)) {
            ProtocolHandler protocol = EmbeddedTomcat.connectorOf(app).getProtocolHandler();
            DirectFieldAccessor hook = new DirectFieldAccessor(protocol.getAdapter());
            Map<String, Object> fetched = new ConcurrentHashMap<>();
            List<String> tokensAfterTheRead = new CopyOnWriteArrayList<>();
            Consumer<Request> fetch = request -> fetched.putAll(request.getAttributes());
            Consumer<Request> readLate = request -> {
                if (request.getNote(CoyoteAdapter.ADAPTER_NOTES)
                        instanceof org.apache.catalina.connector.Request used) {
                    request.getAttributes().putAll(fetched);
                    ReceivedHeaders.of(used.getRequest());
                    request.getAttributes().clear();
                    tokensAfterTheRead.addAll(
                            Collections.list(request.getMimeHeaders().values("Authorization")));
                }
            };
            hook.setPropertyValue("next", EmbeddedTomcat.before((Adapter) hook.getPropertyValue("next"), fetch));
            protocol.setAdapter(EmbeddedTomcat.before(protocol.getAdapter(), readLate));

            try (RawHttp http = new RawHttp(app.port())) {
                String head = "GET /lines HTTP/1.1\r\nHost: localhost\r\n";
                http.write((head + "\r\n" + head + "Authorization: b\r\nAuthorization: b\r\n\r\n").getBytes(UTF_8));
                http.read();

                assertThat(byName(http.read().bodyLines())).containsEntry("authorization", List.of("b"));
            }
            assertThat(tokensAfterTheRead).containsExactly("b", "b");
            assertThat(app.count()).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @CsvSource({"true, cannot hook", "false, could not normalize a request inside the server"})
    void aFailureAtTheEditLeavesTheWorkToTheFilter(boolean methodIsMissing, String warning, CapturedOutput log) {
        try (RunningApp app = RunningApp.start(ServletApp.class)) {
            ProtocolHandler protocol = EmbeddedTomcat.connectorOf(app).getProtocolHandler();
            protocol.setAdapter(
                    EmbeddedTomcat.before(protocol.getAdapter(), request -> loseRemoval(request, methodIsMissing)));

            assertThat(byName(app.get("/lines", "X-A: 1", "X-A: 1").bodyLines()))
                    .containsEntry("x-a", List.of("1"));
            assertThat(app.count()).isEqualTo(1);
            assertThat(log).contains(warning).doesNotContain("secret");
        }
    }

    private static void loseRemoval(Request request, boolean methodIsMissing) {
        MimeHeaders older = new MimeHeaders() {
            @Override
            public void removeHeader(int line) {
                if (methodIsMissing) {
                    throw new NoSuchMethodError("as in another version");
                }
                throw new IllegalStateException("secret");
            }
        };
        MimeHeaders own = request.getMimeHeaders();
        for (int line = 0; line < own.size(); line++) {
            older.addValue(own.getName(line).toString())
                    .setString(own.getValue(line).toString());
        }
        new DirectFieldAccessor(request).setPropertyValue("headers", older);
    }
}
