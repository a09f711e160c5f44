package war;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.sortprop.spring.servlet.RefusalHandler;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.web.servlet.support.SpringBootServletInitializer;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/** An app that is deployed to a container. */
@SpringBootApplication
@RestController
public class Shop extends SpringBootServletInitializer {

    @Bean
    @ConditionalOnProperty("shop.own-refusals")
    RefusalHandler errorPage() {
        return (request, response, problem) -> response.sendError(403);
    }

    @GetMapping("/key")
    String key(@RequestHeader("X-Api-Key") String key) {
        return key;
    }

    @GetMapping("/host")
    String host(HttpServletRequest request) {
        return request.getServerName();
    }

    @PostMapping("/form")
    String form(@RequestParam("a") String field) {
        return field;
    }

    @PostMapping("/upload")
    String upload(@RequestParam("f") MultipartFile file) throws IOException {
        return new String(file.getBytes(), UTF_8);
    }
}
