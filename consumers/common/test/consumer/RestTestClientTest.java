package consumer;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.resttestclient.autoconfigure.AutoConfigureRestTestClient;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.test.web.servlet.client.RestTestClient;

@SpringBootTest
@AutoConfigureMockMvc
@AutoConfigureRestTestClient
class RestTestClientTest {

    @Test
    void twoTokensAreRefused(@Autowired RestTestClient client) {
        var request = client.get().uri("/echo").header("Authorization", "Bearer a", "Bearer b");
        request.exchange().expectStatus().isBadRequest();
    }
}
