package consumer;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.http.server.reactive.HttpHandler;

/** Such a handler runs no filter, so sortprop must find its place in this version of Boot. */
class OwnHandlerTest {

    private static final HttpHandler OWN = (request, response) -> response.setComplete();

    @Test
    void anAppsOwnHttpHandlerIsProtectedAndStaysItsBean() throws Exception {
        try (Client app = Client.start(ConsumerApp.class, "--spring.main.sources=" + Handler.class.getName())) {
            assertThat(app.get("/", "X-Api-Key", "a", "X-Api-Key", "a").statusCode())
                    .isEqualTo(200);
            assertThat(app.get("/", "X-Api-Key", "a", "X-Api-Key", "b").statusCode())
                    .isEqualTo(400);
            assertThat(app.app().getBean(HttpHandler.class)).isSameAs(OWN);
        }
    }

    static class Handler {

        @Bean
        HttpHandler own() {
            return OWN;
        }
    }
}
