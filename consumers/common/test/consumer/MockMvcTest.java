package consumer;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;

import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.test.web.servlet.MockMvc;

class MockMvcTest {

    abstract static class ThroughMockMvc {

        @Test
        void theFilterIsActive(@Autowired MockMvc mvc) throws Exception {
            mvc.perform(get("/echo").header("Authorization", "a", "a"))
                    .andExpect(content().string("a none"));
        }
    }

    @Nested
    @WebMvcTest
    class Slice extends ThroughMockMvc {}

    @Nested
    @SpringBootTest
    @AutoConfigureMockMvc
    class WholeApp extends ThroughMockMvc {}
}
