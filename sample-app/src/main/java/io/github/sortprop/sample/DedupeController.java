package io.github.sortprop.sample;

import io.github.sortprop.Keep;
import io.github.sortprop.Property;
import io.github.sortprop.PropertyDeduplicator;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
class DedupeController {

    private final PropertyDeduplicator deduplicator;

    DedupeController(PropertyDeduplicator deduplicator) {
        this.deduplicator = deduplicator;
    }

    @PostMapping("/dedupe")
    List<Property> dedupe(HttpServletRequest request) throws IOException {
        PropertiesBody.requireJson(request);
        Map<String, String[]> options = request.getParameterMap();
        for (String name : options.keySet()) {
            if (!name.equals("by") && !name.equals("keep")) {
                throw new ResponseStatusException(
                        HttpStatus.BAD_REQUEST, "Unknown option '" + name + "'. The options are by and keep.");
            }
        }
        boolean byValue = choice("by", options.get("by"), "key", "value").equals("value");
        Keep keep = options.containsKey("keep")
                ? Keep.valueOf(
                        choice("keep", options.get("keep"), "first", "last").toUpperCase(Locale.ROOT))
                : deduplicator.keep();

        List<Property> properties = PropertiesBody.read(request);
        return byValue ? deduplicator.uniqueValues(properties, keep) : deduplicator.uniqueKeys(properties, keep);
    }

    @ExceptionHandler
    ProblemDetail problem(ResponseStatusException e) {
        return e.getBody();
    }

    /** An absent option is the first choice. */
    private static String choice(String option, String @Nullable [] given, String... choices) {
        String value =
                given == null ? choices[0] : String.join(",", given).strip().toLowerCase(Locale.ROOT);
        if (!List.of(choices).contains(value)) {
            throw new ResponseStatusException(
                    HttpStatus.BAD_REQUEST,
                    "Option " + option + " is '" + value + "'. Use " + String.join(" or ", choices) + ".");
        }
        return value;
    }
}
