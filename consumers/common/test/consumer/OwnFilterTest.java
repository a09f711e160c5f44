package consumer;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;

/** Boot 3.0 names a filter after its class unless it is given a name, and skips a later filter of that name. */
class OwnFilterTest {

    @Test
    void noFilterOfTheAppsIsDisplaced() throws Exception {
        try (Client app = Client.start(ConsumerApp.class, "--spring.main.sources=" + Filters.class.getName())) {
            assertThat(app.get("/echo", "Authorization", "a").headers().allValues("X-Ran"))
                    .containsExactlyInAnyOrder("request", "response");
        }
    }

    static class Filters {

        @Bean
        Filter requestHeaderFilter() {
            return adding("request");
        }

        @Bean
        Filter responseHeaderFilter() {
            return adding("response");
        }

        private static Filter adding(String mark) {
            return (request, response, chain) -> {
                ((HttpServletResponse) response).addHeader("X-Ran", mark);
                chain.doFilter(request, response);
            };
        }
    }
}
