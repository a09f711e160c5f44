package consumer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.boot.test.context.SpringBootTest.WebEnvironment.RANDOM_PORT;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.context.annotation.Import;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RestController;

@SpringBootTest(webEnvironment = RANDOM_PORT)
@Import(RepeatsTest.TokenController.class)
class RepeatsTest {

    @LocalServerPort
    int port;

    @Test
    void aCopyIsRemoved() throws Exception {
        assertThat(send("Bearer a", "Bearer a").body()).isEqualTo("Bearer a");
    }

    @Test
    void twoTokensAreRefused() throws Exception {
        assertThat(send("Bearer a", "Bearer b").statusCode()).isEqualTo(400);
    }

    private HttpResponse<String> send(String first, String second) throws Exception {
        var request = HttpRequest.newBuilder(URI.create("http://localhost:" + port + "/token"))
                .headers("Authorization", first, "Authorization", second);
        return HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    @RestController
    static class TokenController {

        @GetMapping("/token")
        String token(@RequestHeader("Authorization") String token) {
            return token;
        }
    }
}
