package consumer;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A Spring Cloud Gateway in front of a service without sortprop, both with CORS on. */
class ReactiveGatewayTest {

    private static final String ORIGIN = "https://app.example";
    private static final String CACHE =
            "--spring.cloud.gateway.server.webflux.filter.local-response-cache.enabled=true";
    private static final List<String> VARY =
            List.of("Origin", "Access-Control-Request-Method", "Access-Control-Request-Headers");

    @Test
    void withSortpropEachSideSeesOne() throws Exception {
        HttpResponse<String> response = throughGateway();
        assertThat(response.headers().allValues("Access-Control-Allow-Origin")).containsExactly(ORIGIN);
        assertThat(varyMembers(response)).isEqualTo(VARY);
        assertThat(response.headers().allValues("Set-Cookie")).containsExactly("a=1", "a=1");
        assertThat(response.body()).isEqualTo("Bearer a red,blue");
    }

    @Test
    void withoutItBothSeeDoubles() throws Exception {
        HttpResponse<String> response = throughGateway(GatewayTest.OFF);
        assertThat(response.headers().allValues("Access-Control-Allow-Origin")).containsExactly(ORIGIN, ORIGIN);
        assertThat(varyMembers(response)).hasSize(2 * VARY.size());
        assertThat(response.body()).isEqualTo("Bearer a,Bearer a red,blue");
    }

    @Test
    void anUnusualStatusStays() throws Exception {
        assertThat(GatewayTest.send(List.of(), "/items", "X-Item", "a").statusCode())
                .isEqualTo(432);
    }

    /** Here the service has sortprop too. The public answer shows that the cache is on. */
    @Test
    void theResponseCacheKeepsNoPrivateAnswer() throws Exception {
        try (Client service = Client.start(ConsumerApp.class);
                Client gateway = GatewayTest.inFrontOf(service, List.of(CACHE))) {
            for (String scope : List.of("public", "private")) {
                gateway.get("/profile?scope=" + scope, "X-Name", "Ann");

                assertThat(gateway.get("/profile?scope=" + scope, "X-Name", "Bob")
                                .body())
                        .isEqualTo(scope.equals("public") ? "Ann" : "Bob");
            }
        }
    }

    private static HttpResponse<String> throughGateway(String... settings) throws Exception {
        return GatewayTest.send(
                List.of(settings),
                "/echo",
                "Origin",
                ORIGIN,
                "Authorization",
                "Bearer a",
                "Authorization",
                "Bearer a",
                "X-Colour",
                "red",
                "X-Colour",
                "blue");
    }

    private static List<String> varyMembers(HttpResponse<String> response) {
        return response.headers().allValues("Vary").stream()
                .flatMap(line -> Stream.of(line.split(", *", -1)))
                .toList();
    }
}
