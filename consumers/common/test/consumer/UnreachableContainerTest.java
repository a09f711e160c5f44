package consumer;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** Jetty 11 stands for any container whose own objects sortprop cannot reach. */
@ExtendWith(OutputCaptureExtension.class)
class UnreachableContainerTest {

    private static final String FORM = "application/x-www-form-urlencoded";

    @Test
    void aJoinedFormTypeStaysAndTheLogSaysWhy(CapturedOutput log) throws Exception {
        String joined = FORM + ", " + FORM;
        try (Client app = Client.start(ConsumerApp.class, "--logging.level.io.github.sortprop=debug")) {
            assertThat(typeSeenFor(joined, app)).isEqualTo(joined);
        }

        assertThat(log.getOut().lines())
                .anyMatch(line -> line.matches(".*DEBUG.*cannot .*org.eclipse.jetty.server.Request.* Content-Type.*"))
                .anyMatch(line -> line.matches(".*WARN.*uncorrected repeat of request header Content-Type.*"))
                .noneMatch(line -> line.contains("Collapsed") || line.contains(FORM));
    }

    @Test
    void anyOtherTypeLosesItsCopy() throws Exception {
        try (Client app = Client.start(ConsumerApp.class)) {
            assertThat(typeSeenFor("text/csv, text/csv", app)).isEqualTo("text/csv");
        }
    }

    private static String typeSeenFor(String type, Client app) throws Exception {
        return app.send(HttpRequest.newBuilder(URI.create(app.url() + "/type"))
                        .header("Content-Type", type)
                        .POST(HttpRequest.BodyPublishers.ofString("a=1")))
                .body();
    }
}
