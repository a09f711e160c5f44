package consumer;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webflux.test.autoconfigure.WebFluxTest;
import org.springframework.test.web.reactive.server.WebTestClient;

@WebFluxTest
class WebFluxSliceTest {

    @Test
    void theFiltersAreActive(@Autowired WebTestClient client) {
        client.get()
                .uri("/echo")
                .header("Authorization", "a", "a")
                .exchange()
                .expectHeader()
                .valueEquals("X-Frame-Options", "DENY")
                .expectBody(String.class)
                .isEqualTo("a none");
    }

    @Test
    void aClientThatIsBoundToAControllerSkipsIt(@Autowired ConsumerApp controller) {
        WebTestClient.bindToController(controller)
                .build()
                .get()
                .uri("/echo")
                .header("Authorization", "a", "b")
                .exchange()
                .expectStatus()
                .isOk();
    }
}
