package io.github.sortprop.spring.servlet.tomcat;

import static io.github.sortprop.testkit.HeaderCase.byName;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.github.sortprop.spring.servlet.ReceivedHeaders;
import io.github.sortprop.spring.support.RunningApp;
import io.github.sortprop.testkit.RawConnection;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** A clean request's received lines stay in Tomcat's own buffer. */
class BufferedLinesTest {

    @BeforeEach
    void needsTheHook() {
        assumeTrue(RunningApp.HOOKED);
    }

    @Test
    void theyOutliveALongBodyAndBelongToTheirOwnRequest() throws IOException {
        try (RunningApp app = RunningApp.start(App.class);
                RawConnection connection = app.connect()) {
            for (String sent : new String[] {"first", "second", "3"}) {
                connection.send("POST /after-body", "x".repeat(100_000).getBytes(UTF_8), "X-A: " + sent);

                assertThat(connection.read().body()).isEqualTo("100000 [" + sent + "]");
            }
        }
    }

    @Test
    void aReaderWhoseRequestEndsWhileItReadsGetsNoLines() {
        try (RunningApp app = RunningApp.start(App.class)) {
            assertThat(app.get("/ends-meanwhile").body()).isEqualTo("The request has ended");
        }
    }

    @EnableAutoConfiguration
    @RestController
    static class App {

        @RequestMapping("/after-body")
        String afterBody(HttpServletRequest request) throws IOException {
            return request.getInputStream().readAllBytes().length + " "
                    + byName(ReceivedHeaders.of(request)).get("x-a");
        }

        /** Stages the race: the next request's decision takes this one's place in the middle of the read. */
        @RequestMapping("/ends-meanwhile")
        String endsMeanwhile(HttpServletRequest request) {
            RequestDecision next =
                    (RequestDecision) Objects.requireNonNull(request.getAttribute(RequestDecision.ATTRIBUTE));
            HeaderLines lines = HeaderLines.builder(1)
                    .add("X-A", new Overwritten(() -> request.setAttribute(RequestDecision.ATTRIBUTE, next)))
                    .build();
            request.setAttribute(
                    RequestDecision.ATTRIBUTE,
                    new RequestDecision(next.rules(), lines, next.result(), true, next.reported()));
            try {
                return ReceivedHeaders.of(request).toString();
            } catch (IllegalStateException ended) {
                return ended.getMessage();
            }
        }
    }

    private record Overwritten(Runnable onRead) implements CharSequence {
        @Override
        public String toString() {
            onRead.run();
            return "another's";
        }

        @Override
        public int length() {
            return toString().length();
        }

        @Override
        public char charAt(int index) {
            return toString().charAt(index);
        }

        @Override
        public CharSequence subSequence(int from, int to) {
            return toString().substring(from, to);
        }
    }
}
