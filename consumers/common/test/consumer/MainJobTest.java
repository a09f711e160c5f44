package consumer;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.springframework.aot.AotDetector;
import org.springframework.boot.SpringBootVersion;
import org.springframework.util.ClassUtils;

class MainJobTest {

    // The server reads forwarding headers before any filter. Where sortprop has no hook, Spring must read them instead.
    static final Client APP = System.getProperty("project").endsWith("-jetty-11")
            ? Client.start(ConsumerApp.class, "--server.forward-headers-strategy=framework")
            : Client.start(ConsumerApp.class);

    @AfterAll
    static void stop() {
        APP.close();
    }

    /** The project's name says what it covers, as in {@code boot-4.2.0-netty}. */
    @Test
    void runsOnWhatTheProjectIsNamedFor() {
        String[] name = System.getProperty("project").split("-", -1);
        assertThat(SpringBootVersion.getVersion()).isEqualTo(name[1]);
        assertThat(APP.app().getBeanDefinitionNames()).anyMatch(bean -> bean.matches(name[2] + ".*WebServerFactory"));
        assertThat(AotDetector.useGeneratedArtifacts()).isEqualTo(name[name.length - 1].equals("aot"));
    }

    @Test
    void copiesGoInBothDirectionsAndDifferentValuesStay() throws Exception {
        HttpResponse<String> response = APP.get(
                "/echo",
                "Authorization",
                "Bearer a",
                "Authorization",
                "Bearer a",
                "X-Colour",
                "red",
                "X-Colour",
                "blue");
        assertThat(response.body()).isEqualTo("Bearer a red,blue");
        assertThat(response.headers().allValues("X-Frame-Options")).containsExactly("DENY");
        assertThat(response.headers().allValues("Set-Cookie")).hasSize(2);
    }

    @Test
    void forwardingHeadersAreNormalizedBeforeTheyAreRead() throws Exception {
        assertThat(APP.get("/url", "X-Forwarded-Proto", "https", "X-Forwarded-Host", "spoof.example, shop.example")
                        .body())
                .startsWith("https://shop.example");
    }

    @Test
    void aHeaderThatIsBoundToAListKeepsItsLines() throws Exception {
        assertThat(APP.get("/items", "X-Item", "a", "X-Item", "b").body()).isEqualTo("[a, b]");
    }

    @Test
    void theEndpointIsThereJustWhereActuatorIs() throws Exception {
        APP.get("/echo?a=b", "Authorization", "a", "X-Request-Id", "1, 1");
        HttpResponse<String> page = APP.get("/actuator/sortprop", "Accept", "application/json");

        if (ClassUtils.isPresent("org.springframework.boot.actuate.endpoint.annotation.Endpoint", null)) {
            assertThat(page.body())
                    .contains("\"header\":\"X-Request-Id\",\"outcome\":\"collapsed\"", "\"peer\":\"127.0.0.1\"");
        } else {
            assertThat(page.statusCode()).isEqualTo(404);
        }
    }

    @Test
    void aContradictionIsRefusedUnlessItsPathIsExcluded() throws Exception {
        String[] headers = {"Authorization", "Bearer a", "Authorization", "Bearer b"};
        assertThat(APP.get("/echo", headers).body())
                .contains("\"status\":400", "Authorization")
                .doesNotContain("Bearer");
        assertThat(APP.get("/hooks/echo", headers).body()).isEqualTo("Bearer a,Bearer b none");
    }

    @Test
    void theBeanFollowsTheSettingsBehindADoubledContentType() throws Exception {
        HttpResponse<String> response = APP.send(HttpRequest.newBuilder(URI.create(APP.url() + "/dedupe"))
                .header("Content-Type", "application/json, application/json")
                .POST(HttpRequest.BodyPublishers.ofString("""
                        [{"key":"b","value":"1"},{"key":"a","value":"2"},{"key":"b","value":"3"}]""")));
        assertThat(response.body()).isEqualTo("""
                [{"key":"b","value":"3"},{"key":"a","value":"2"}]""");
    }
}
