package consumer;

import io.github.sortprop.Property;
import io.github.sortprop.PropertyDeduplicator;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.util.UriComponentsBuilder;

/** An app that runs on either web stack and any supported Boot. */
@SpringBootApplication
@RestController
public class ConsumerApp {

    private final PropertyDeduplicator deduplicator;

    ConsumerApp(PropertyDeduplicator deduplicator) {
        this.deduplicator = deduplicator;
    }

    public static void main(String[] args) {
        SpringApplication.run(ConsumerApp.class, args);
    }

    @CrossOrigin("https://app.example")
    @GetMapping({"/echo", "/hooks/echo"})
    ResponseEntity<String> echo(
            @RequestHeader("Authorization") String authorization,
            @RequestHeader(name = "X-Colour", defaultValue = "none") String colour) {
        return ResponseEntity.ok()
                .header("Set-Cookie", "a=1", "a=1")
                .header("X-Frame-Options", "DENY", "DENY")
                .body(authorization + " " + colour);
    }

    @GetMapping("/items")
    String items(@RequestHeader("${items.header:X-Item}") List<String> items) {
        return items.toString();
    }

    /** Answers with the caller's own name, which no shared cache may keep. */
    @GetMapping("/profile")
    ResponseEntity<String> profile(@RequestHeader("X-Name") String name, @RequestParam String scope) {
        return ResponseEntity.ok().header("Cache-Control", scope, "max-age=60").body(name);
    }

    @GetMapping("/url")
    String url(UriComponentsBuilder url) {
        return url.toUriString();
    }

    @PostMapping("/type")
    String type(@RequestHeader("Content-Type") String type) {
        return type;
    }

    @PostMapping("/dedupe")
    List<Property> dedupe(@RequestBody List<Property> properties) {
        return deduplicator.uniqueKeys(properties);
    }
}
