package war;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** One WAR stands twice in one Tomcat: as {@code /shop}, and behind a valve and with a handler as {@code /proxied}. */
class WarTest {

    private static final String FORM = "application/x-www-form-urlencoded";
    private static final String[] CONTRADICTION = {"X-Api-Key", "secret-1", "X-Api-Key", "secret-2"};
    private static final String COMMON = """
            <Parameter name="sortprop.request-headers.policies.last" value="X-Forwarded-Host"/>
            <Parameter name="management.endpoints.web.exposure.include" value="sortprop"/>
            """;
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private static StandaloneTomcat tomcat;

    @BeforeAll
    static void start() throws IOException {
        tomcat = StandaloneTomcat.deploy(Path.of("target/shop.war"), Map.of("shop", COMMON, "proxied", COMMON + """
                <Parameter name="shop.own-refusals" value="true"/>
                <Valve className="org.apache.catalina.valves.RemoteIpValve" hostHeader="X-Forwarded-Host"/>
                """));
        // Tomcat answers once it has deployed both.
        await().atMost(PATIENCE)
                .ignoreExceptions()
                .until(() -> get("/", "Accept", "*/*").statusCode() == 404);
    }

    @AfterAll
    static void stop() throws InterruptedException {
        tomcat.process().destroyForcibly().waitFor();
    }

    @Test
    void aCopyGoes() throws Exception {
        assertThat(get("/shop/key", "X-Api-Key", "a", "X-Api-Key", "a").body()).isEqualTo("a");
        assertThat(tomcat.log()).contains("normalized in the filter").doesNotContain("cannot hook");
    }

    @Test
    void aFormWithAJoinedTypeArrives() throws Exception {
        assertThat(post("/shop/form", FORM + ", " + FORM, "a=1").body()).isEqualTo("1");
    }

    @Test
    void anUploadWithAJoinedTypeArrives() throws Exception {
        String parts = "--B\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f\"\r\n\r\nwhole\r\n--B--\r\n";

        assertThat(post("/shop/upload", "multipart/form-data; boundary=B, multipart/form-data", parts)
                        .body())
                .isEqualTo("whole");
    }

    @Test
    void aContradictionIsRefused() throws Exception {
        HttpResponse<String> response = get("/shop/key", CONTRADICTION);

        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(response.body() + tomcat.log()).doesNotContain("secret");
        assertThat(response.body()).containsIgnoringCase("\"headers\":[\"X-Api-Key\"]");
    }

    @Test
    void aHandlersErrorReachesBootsErrorPage() throws Exception {
        HttpResponse<String> response = get("/proxied/key", CONTRADICTION);

        assertThat(response.statusCode()).isEqualTo(403);
        assertThat(response.body()).contains("\"error\":\"Forbidden\"", "\"path\":\"/proxied/key\"");
    }

    @Test
    void onlyTheAppBehindTheValveIsWarnedAtStartUp() throws Exception {
        assertThat(tomcat.log().lines().filter(line -> line.contains("will not follow your policy")))
                .singleElement()
                .asString()
                .contains("WARN", "X-Forwarded-Host", "RemoteIpValve");
    }

    @Test
    void theReportClaimsNoFixOfWhatTheValveHasRead() throws Exception {
        String[] hosts = {"X-Forwarded-Host", "spoof.example", "X-Forwarded-Host", "shop.example"};

        assertThat(get("/proxied/host", hosts).body()).isEqualTo("spoof.example");
        get("/shop/host", hosts);

        assertThat(get("/proxied/actuator/sortprop", "Accept", "application/json")
                        .body())
                .containsIgnoringCase("\"header\":\"X-Forwarded-Host\",\"outcome\":\"suspected\"")
                .doesNotContain("dropped");
        assertThat(get("/shop/actuator/sortprop", "Accept", "application/json").body())
                .containsIgnoringCase("\"header\":\"X-Forwarded-Host\",\"outcome\":\"dropped\"");
    }

    private static HttpResponse<String> get(String path, String... namesAndValues) throws Exception {
        return HTTP.send(to(path).headers(namesAndValues).build(), HttpResponse.BodyHandlers.ofString());
    }

    private static HttpResponse<String> post(String path, String type, String body) throws Exception {
        return HTTP.send(
                to(path).header("Content-Type", type)
                        .POST(HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private static HttpRequest.Builder to(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + tomcat.port() + path))
                .timeout(PATIENCE);
    }
}
