package io.github.sortprop.spring.slices;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import io.github.sortprop.PropertyDeduplicator;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.autoconfigure.web.reactive.WebFluxTest;
import org.springframework.boot.test.autoconfigure.web.servlet.AutoConfigureMockMvc;
import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.context.bean.override.mockito.MockitoBean;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RestController;

/** Boot 4 moved these annotations, so the standalone projects cover that side. */
class Boot3SlicesTest {

    abstract static class ThroughMockMvc {

        @Test
        void theFilterIsActive(@Autowired MockMvc mvc) throws Exception {
            mvc.perform(get("/").header("X-Api-Key", "a", "a"))
                    .andExpect(content().string("a"));
            mvc.perform(get("/").header("X-Api-Key", "a", "b")).andExpect(status().isBadRequest());
        }
    }

    @Nested
    @WebMvcTest
    class MvcSlice extends ThroughMockMvc {}

    @Nested
    @WebMvcTest
    class WithAMockForTheBean extends ThroughMockMvc {

        @MockitoBean
        PropertyDeduplicator deduplicator;
    }

    @Nested
    @WebMvcTest(properties = "sortprop.keep=last")
    class WithTheBeansSettings {

        @Test
        void theyChooseNoHeadersValue(@Autowired MockMvc mvc) throws Exception {
            mvc.perform(get("/colour").header("X-Colour", "red", "blue"))
                    .andExpect(content().string("red,blue"));
        }
    }

    @Nested
    @SpringBootTest
    @AutoConfigureMockMvc
    class WholeApp extends ThroughMockMvc {}

    @Nested
    @WebFluxTest
    class WebFluxSlice {

        @Test
        void theFilterIsActive(@Autowired WebTestClient client) {
            client.get()
                    .uri("/")
                    .header("X-Api-Key", "a", "a")
                    .exchange()
                    .expectBody(String.class)
                    .isEqualTo("a");
            client.get()
                    .uri("/")
                    .header("X-Api-Key", "a", "b")
                    .exchange()
                    .expectStatus()
                    .isBadRequest();
        }
    }
}

@SpringBootConfiguration
@EnableAutoConfiguration
@RestController
class SlicedApp {

    @GetMapping("/")
    String key(@RequestHeader("X-Api-Key") String key) {
        return key;
    }

    @GetMapping("/colour")
    String colour(@RequestHeader("X-Colour") String colour) {
        return colour;
    }
}
