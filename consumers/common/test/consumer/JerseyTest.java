package consumer;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Link;
import java.util.List;
import org.glassfish.jersey.server.ResourceConfig;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;

class JerseyTest {

    /** Jersey parses each line as one link, and fails on a joined one. */
    @Test
    void linksStayOnTheirLinesAndACopyGoes() throws Exception {
        try (Client app = Client.start(App.class)) {
            assertThat(app.get("/links", "Link", "</a>; rel=type", "Link", "</b>; rel=type")
                            .body())
                    .isEqualTo("[/a, /b]");
            assertThat(app.get("/links", "Link", "</a>; rel=type", "Link", "</a>; rel=type")
                            .body())
                    .isEqualTo("[/a]");
        }
    }

    @EnableAutoConfiguration
    static class App {

        @Bean
        ResourceConfig resources() {
            return new ResourceConfig(Links.class);
        }
    }

    @Path("/links")
    public static class Links {

        @GET
        public String targets(@HeaderParam("Link") List<Link> links) {
            return links.stream().map(Link::getUri).toList().toString();
        }
    }
}
