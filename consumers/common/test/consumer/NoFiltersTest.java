package consumer;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.resttestclient.autoconfigure.AutoConfigureRestTestClient;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.web.servlet.client.RestTestClient;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;

/** The set-ups that the docs warn of: Spring runs no filter in them, so two tokens pass. */
@SpringBootTest
@AutoConfigureRestTestClient
class NoFiltersTest {

    @Test
    void aRestTestClientAlone(@Autowired RestTestClient client) {
        client.get()
                .uri("/echo")
                .header("Authorization", "a", "b")
                .exchange()
                .expectStatus()
                .isOk();
    }

    @Test
    void aMockMvcThatIsBuiltByHand(@Autowired WebApplicationContext context) throws Exception {
        MockMvcBuilders.webAppContextSetup(context)
                .build()
                .perform(get("/echo").header("Authorization", "a", "b"))
                .andExpect(status().isOk());
    }
}
