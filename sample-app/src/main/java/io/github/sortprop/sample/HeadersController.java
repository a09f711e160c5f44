package io.github.sortprop.sample;

import io.github.sortprop.Property;
import io.github.sortprop.spring.servlet.ReceivedHeaders;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
class HeadersController {

    private static final Pattern SECRET_NAME = Pattern.compile(
            "authorization|cookie|token|key|secret|password|session|jwt|oidc|dpop|cert|signature|principal",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern ONE_SECRET = Pattern.compile("[^,;\\s][^,;]*");

    record Headers(Map<String, List<String>> received, Map<String, List<String>> normalized) {}

    /** Answers JSON whatever {@code Accept} says, since that header is one to play with. */
    @GetMapping("/headers")
    ResponseEntity<Headers> headers(HttpServletRequest request) {
        List<Property> normalized = new ArrayList<>();
        for (String name : Collections.list(request.getHeaderNames())) {
            Collections.list(request.getHeaders(name)).forEach(value -> normalized.add(new Property(name, value)));
        }
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_JSON)
                .body(new Headers(masked(ReceivedHeaders.of(request)), masked(normalized)));
    }

    @GetMapping("/headers/{name}")
    ResponseEntity<List<String>> lines(@PathVariable String name, HttpServletRequest request) {
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_JSON)
                .body(Collections.list(request.getHeaders(name)).stream()
                        .map(value -> masked(name, value))
                        .toList());
    }

    private static Map<String, List<String>> masked(List<Property> lines) {
        Map<String, List<String>> byName = new LinkedHashMap<>();
        for (Property line : lines) {
            byName.computeIfAbsent(line.key(), name -> new ArrayList<>()).add(masked(line.key(), line.value()));
        }
        return byName;
    }

    /** The separators stay, so a masked line still shows how many secrets it held. */
    private static String masked(String name, String value) {
        return SECRET_NAME.matcher(name).find() ? ONE_SECRET.matcher(value).replaceAll("***") : value;
    }
}
