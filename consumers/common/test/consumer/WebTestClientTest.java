package consumer;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.webtestclient.autoconfigure.AutoConfigureWebTestClient;
import org.springframework.test.web.reactive.server.WebTestClient;

@SpringBootTest
@AutoConfigureWebTestClient
class WebTestClientTest {

    @Test
    void twoTokensAreRefused(@Autowired WebTestClient client) {
        var request = client.get().uri("/echo").header("Authorization", "Bearer a", "Bearer b");
        request.exchange().expectStatus().isBadRequest();
    }
}
