package consumer;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.test.util.ReflectionTestUtils;
import org.springframework.web.server.WebFilter;

/** Spring 6.0 answers {@code getRawStatusCode} from a field of its own, and Spring 7 lacks the method. */
class RawStatusTest {
    @EnableAutoConfiguration
    static class App {
        @Bean
        WebFilter reader() {
            return (exchange, chain) -> {
                ServerHttpResponse response = exchange.getResponse();
                response.setStatusCode(HttpStatus.CREATED);
                Object status = ReflectionTestUtils.invokeMethod(response, "getRawStatusCode");
                response.getHeaders().set("Raw-Status", String.valueOf(status));
                return response.setComplete();
            };
        }
    }

    @Test
    void aFilterReadsTheStatusThatItSet() throws Exception {
        try (Client client = Client.start(App.class)) {
            assertThat(client.get("/", "Accept", "*/*").headers().allValues("Raw-Status"))
                    .containsExactly("201");
        }
    }
}
