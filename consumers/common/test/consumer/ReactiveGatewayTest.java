package consumer;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.cloud.gateway.route.RouteLocator;
import org.springframework.cloud.gateway.route.builder.RouteLocatorBuilder;
import org.springframework.cloud.gateway.support.ipresolver.XForwardedRemoteAddressResolver;
import org.springframework.context.annotation.Bean;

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

    /** The cache looks for a line that is {@code no-store} and nothing else. */
    @Test
    void theResponseCacheKeepsNoAnswerThatTheRequestForbids() throws Exception {
        try (Client service = Client.start(ConsumerApp.class, GatewayTest.OFF);
                Client gateway = GatewayTest.inFrontOf(service, List.of(CACHE))) {
            String path = "/profile?scope=public";
            gateway.get(path, "X-Name", "Ann", "Cache-Control", "no-store", "Cache-Control", "max-age=0");

            assertThat(gateway.get(path, "X-Name", "Bob").body()).isEqualTo("Bob");
        }
    }

    /** HAProxy adds a line of its own after the client's, and the resolver believes no header that has two. */
    @Test
    void aClientsAddressDoesNotOpenARouteForTheOffice() throws Exception {
        try (Client gateway = Client.start(OfficeGateway.class, "--spring.config.name=none")) {
            assertThat(gateway.get("/", "X-Forwarded-For", "10.0.0.1").statusCode())
                    .isEqualTo(200);
            assertThat(gateway.get("/", "X-Forwarded-For", "10.0.0.1", "X-Forwarded-For", "203.0.113.9")
                            .statusCode())
                    .isEqualTo(404);
        }
    }

    @EnableAutoConfiguration
    static class OfficeGateway {

        @Bean
        RouteLocator office(RouteLocatorBuilder routes) {
            return routes.routes()
                    .route(route -> route.remoteAddr(XForwardedRemoteAddressResolver.trustAll(), "10.0.0.0/8")
                            .filters(filters -> filters.setStatus(200))
                            .uri("no://op"))
                    .build();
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
