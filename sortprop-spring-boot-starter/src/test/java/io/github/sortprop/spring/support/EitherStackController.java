package io.github.sortprop.spring.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.sortprop.testkit.HeaderCase;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;

/** The routes that need no web stack's own types. */
@RestController
public class EitherStackController {

    public static ResponseEntity<String> entityWith(String lines) {
        HttpHeaders headers = new HttpHeaders();
        lines.lines().map(HeaderCase::line).forEach(line -> headers.add(line.key(), line.value()));
        return ResponseEntity.ok().headers(headers).body("body");
    }

    @RequestMapping("/items")
    String items(@RequestHeader("X-Item") List<String> items) {
        return items.toString();
    }

    /** Answers with what it sees of a header, and sets two values of it. */
    @RequestMapping("/colours")
    ResponseEntity<String> colours(@RequestHeader HttpHeaders headers) {
        return ResponseEntity.ok()
                .header("X-Colour", "red", "blue")
                .body(headers.getValuesAsList("X-Colour").toString());
    }

    @RequestMapping("/upload")
    String upload(@RequestPart("f") byte[] file) {
        return new String(file, UTF_8);
    }

    /** As a controller does that returns another service's response. */
    @RequestMapping("/respond/relayed")
    ResponseEntity<String> relayed(@RequestParam String lines) {
        return entityWith(lines);
    }
}
