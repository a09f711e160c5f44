package consumer;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

/** A Spring Cloud Gateway of either kind, in front of a service without sortprop. */
class GatewayTest {

    static final String[] OFF = {"--sortprop.request-headers.enabled=false", "--sortprop.response-headers.enabled=false"
    };

    private static final String[] LINES = {
        "Authorization", "Bearer a", "Authorization", "Bearer a", "X-Colour", "red", "X-Colour", "blue"
    };

    @EnableAutoConfiguration
    static class Gateway {}

    @Test
    void anUnknownHeaderIsForwardedWhole() throws Exception {
        assertThat(send(List.of(), "/echo", LINES).body()).isEqualTo("Bearer a red,blue");
    }

    @Test
    void aDefaultPolicyChooses() throws Exception {
        assertThat(send(List.of("--sortprop.request-headers.default-policy=first"), "/echo", LINES)
                        .body())
                .isEqualTo("Bearer a red");
    }

    static HttpResponse<String> send(List<String> settings, String path, String... namesAndValues) throws Exception {
        try (Client service = Client.start(ConsumerApp.class, OFF);
                Client gateway = inFrontOf(service, settings)) {
            return gateway.get(path, namesAndValues);
        }
    }

    static Client inFrontOf(Client service, List<String> settings) {
        return Client.start(
                Gateway.class,
                Stream.concat(
                                Stream.of("--spring.config.name=gateway", "--service.url=" + service.url()),
                                settings.stream())
                        .toArray(String[]::new));
    }
}
