package consumer;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Spring's own API versioning, which came with Boot 4. */
class ApiVersionTest {

    @Test
    void aCopyGoesAndNoVersionIsChosen() throws Exception {
        try (Client app = Client.start(App.class, "--spring.mvc.apiversion.use.header=X-Api-Version")) {
            assertThat(app.get("/version", "X-Api-Version", "2, 2").body()).isEqualTo("two");
            assertThat(app.get("/version", "X-Api-Version", "1, 2").statusCode())
                    .isEqualTo(400);
        }
    }

    /** The condition keeps it out of the scan of the other tests' app. */
    @ConditionalOnProperty("spring.mvc.apiversion.use.header")
    @EnableAutoConfiguration
    @RestController
    static class App {

        @GetMapping(path = "/version", version = "1")
        String one() {
            return "one";
        }

        @GetMapping(path = "/version", version = "2")
        String two() {
            return "two";
        }
    }
}
