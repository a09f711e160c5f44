package consumer;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

/** A Spring Cloud Gateway in front of a service without sortprop, both with CORS on. */
class GatewayTest {

    private static final String ORIGIN = "https://app.example";
    private static final List<String> VARY =
            List.of("Origin", "Access-Control-Request-Method", "Access-Control-Request-Headers");
    private static final String[] OFF = {
        "--sortprop.request-headers.enabled=false", "--sortprop.response-headers.enabled=false"
    };

    @EnableAutoConfiguration
    static class Gateway {}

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
        HttpResponse<String> response = throughGateway(OFF);
        assertThat(response.headers().allValues("Access-Control-Allow-Origin")).containsExactly(ORIGIN, ORIGIN);
        assertThat(varyMembers(response)).hasSize(2 * VARY.size());
        assertThat(response.body()).isEqualTo("Bearer a,Bearer a red,blue");
    }

    @Test
    void anUnusualStatusStays() throws Exception {
        try (Client service = Client.start(ConsumerApp.class, OFF);
                Client gateway =
                        Client.start(Gateway.class, "--spring.config.name=gateway", "--service.url=" + service.url())) {
            assertThat(gateway.get("/items", "X-Item", "a").statusCode()).isEqualTo(432);
        }
    }

    private static HttpResponse<String> throughGateway(String... settings) throws Exception {
        try (Client service = Client.start(ConsumerApp.class, OFF);
                Client gateway = Client.start(
                        Gateway.class,
                        Stream.concat(
                                        Stream.of("--spring.config.name=gateway", "--service.url=" + service.url()),
                                        Stream.of(settings))
                                .toArray(String[]::new))) {
            return gateway.get(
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
    }

    private static List<String> varyMembers(HttpResponse<String> response) {
        return response.headers().allValues("Vary").stream()
                .flatMap(line -> Stream.of(line.split(", *", -1)))
                .toList();
    }
}
