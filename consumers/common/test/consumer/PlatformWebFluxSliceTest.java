package consumer;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webflux.test.autoconfigure.WebFluxTest;
import org.springframework.test.web.reactive.server.WebTestClient;

@WebFluxTest
class PlatformWebFluxSliceTest {

    @ParameterizedTest
    @CsvSource({"'ann, ann', 200", "'ann, bob', 400"})
    void theLibrarysRulesApply(String users, int status, @Autowired WebTestClient client) {
        client.get()
                .uri("/url")
                .header("X-Acme-User", users)
                .exchange()
                .expectStatus()
                .isEqualTo(status);
    }
}
