package io.github.sortprop.spring.internal.decision;

import static org.springframework.http.HttpHeaders.TRANSFER_ENCODING;

import io.github.sortprop.Property;
import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderOutcome;
import io.github.sortprop.http.HeaderPolicy;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/**
 * An app that relays another service's response copies its {@code Transfer-Encoding: chunked}. The server frames each
 * response itself, so that would be a second framing, or a false one.
 */
final class RelayedFraming {

    static final HeaderEvent EVENT = new HeaderEvent(
            TRANSFER_ENCODING, Lines.lower(TRANSFER_ENCODING), HeaderPolicy.COLLAPSE, HeaderOutcome.COLLAPSED);

    private RelayedFraming() {}

    static boolean isIn(Property line) {
        return line.key().equalsIgnoreCase(TRANSFER_ENCODING) && codings(line).anyMatch(RelayedFraming::isChunked);
    }

    /** Any other coding is the app's own work on the body, and stays. */
    static List<Property> removeFrom(List<Property> lines) {
        return lines.stream()
                .flatMap(line -> isIn(line)
                        ? codings(line)
                                .filter(coding -> !isChunked(coding))
                                .map(coding -> new Property(line.key(), coding))
                        : Stream.of(line))
                .toList();
    }

    private static Stream<String> codings(Property line) {
        return Stream.of(StringUtils.tokenizeToStringArray(line.value(), ","));
    }

    private static boolean isChunked(String coding) {
        return coding.equalsIgnoreCase("chunked");
    }
}
