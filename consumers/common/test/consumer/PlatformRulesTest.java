package consumer;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.springframework.aot.AotDetector;

/** The app has the platform's library, and a reject list of its own. */
class PlatformRulesTest {

    static final Client APP = Client.start(
            ConsumerApp.class,
            "--sortprop.request-headers.policies.reject=X-Order-Id",
            "--management.server.port=0",
            "--management.server.address=127.0.0.1");

    @AfterAll
    static void stop() {
        APP.close();
    }

    @Test
    void runsAheadOfTimeJustIfTheProjectIsNamedSo() {
        assertThat(AotDetector.useGeneratedArtifacts())
                .isEqualTo(System.getProperty("project").endsWith("-aot"));
    }

    @Test
    void bothChecksHoldAndEachRefusalIsOneSample() throws Exception {
        assertThat(APP.get("/url", "X-Acme-User", "ann, ann").statusCode()).isEqualTo(200);
        assertThat(APP.get("/url", "X-Acme-User", "ann, bob").statusCode()).isEqualTo(400);
        assertThat(APP.get("/url", "X-Order-Id", "1", "X-Order-Id", "2").statusCode())
                .isEqualTo(400);

        // A sample may be taken after the client has its answer.
        String twice = "\"statistic\":\"COUNT\",\"value\":2.0";
        String samples = "";
        for (int tries = 0; tries < 100 && !samples.contains(twice); tries++) {
            Thread.sleep(100);
            samples = actuator("metrics/http.server.requests?tag=status:400&tag=method:GET", "ann")
                    .body();
        }
        assertThat(samples).contains(twice);
    }

    @Test
    void theManagementPortHasThePlatformsCheckAndNamesItsOrigin() throws Exception {
        assertThat(APP.send(toActuator("sortprop", "ann, bob").POST(HttpRequest.BodyPublishers.noBody()))
                        .body())
                .contains("Contradicting values in request header X-Acme-User");
        assertThat(actuator("sortprop/X-Acme-User", "ann").body()).contains("\"origin\":\"customizer\"");
        assertThat(actuator("sortprop/X-Order-Id", "ann").body()).contains("\"origin\":\"settings\"");
    }

    private static HttpResponse<String> actuator(String path, String user) throws Exception {
        return APP.send(toActuator(path, user));
    }

    private static HttpRequest.Builder toActuator(String path, String user) {
        String port = APP.app().getEnvironment().getProperty("local.management.port");
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/actuator/" + path))
                .header("X-Acme-User", user);
    }
}
