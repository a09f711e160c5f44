package io.github.sortprop.sample;

import io.github.sortprop.Keep;
import io.github.sortprop.Property;
import io.github.sortprop.PropertyDeduplicator;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
class DedupeController {

    private final PropertyDeduplicator deduplicator;

    DedupeController(PropertyDeduplicator deduplicator) {
        this.deduplicator = deduplicator;
    }

    @PostMapping(path = "/dedupe", consumes = MediaType.APPLICATION_JSON_VALUE)
    List<Property> dedupe(
            @RequestParam MultiValueMap<String, String> options,
            @RequestHeader("Content-Type") MediaType type,
            @RequestBody List<Property> properties) {
        // Spring puts U+FFFD in the place of a byte that a code page lacks.
        Charset charset = type.getCharset();
        if (charset != null
                && !charset.name().startsWith("UTF")
                && properties.toString().contains("\uFFFD")) {
            throw new ResponseStatusException(HttpStatus.BAD_REQUEST, BodyErrors.WRONG_CHARSET);
        }
        for (String name : options.keySet()) {
            if (!name.equals("by") && !name.equals("keep")) {
                throw new ResponseStatusException(
                        HttpStatus.BAD_REQUEST, "Unknown option '" + name + "'. The options are by and keep.");
            }
        }
        boolean byValue = choice(options, "by", "key", "value").equals("value");
        Keep keep = options.containsKey("keep")
                ? Keep.valueOf(choice(options, "keep", "first", "last").toUpperCase(Locale.ROOT))
                : deduplicator.keep();

        return byValue ? deduplicator.uniqueValues(properties, keep) : deduplicator.uniqueKeys(properties, keep);
    }

    /** An absent option is the first choice. */
    private static String choice(MultiValueMap<String, String> options, String option, String... choices) {
        String value = String.join(",", options.getOrDefault(option, List.of(choices[0])))
                .strip()
                .toLowerCase(Locale.ROOT);
        if (!List.of(choices).contains(value)) {
            throw new ResponseStatusException(
                    HttpStatus.BAD_REQUEST,
                    "Option " + option + " is '" + value + "'. Use " + String.join(" or ", choices) + ".");
        }
        return value;
    }
}
