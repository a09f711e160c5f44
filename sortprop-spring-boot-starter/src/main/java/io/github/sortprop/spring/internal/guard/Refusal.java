package io.github.sortprop.spring.internal.guard;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.List;
import java.util.stream.Collectors;

/** The body of a 400 (RFC 9457). It is written here since the starter can count on no JSON library. */
public final class Refusal {

    /** The media type of every body. */
    public static final String CONTENT_TYPE = "application/problem+json";

    private Refusal() {}

    /** For headers whose values contradict each other. */
    public static byte[] contradiction(List<String> names) {
        return body(
                "Contradicting values in request header " + String.join(", ", names)
                        + ". Send one value for each header.",
                names);
    }

    /** For a body that a repeated {@code Content-Type} has made unreadable. */
    public static byte[] unreadableBody() {
        return body(
                "The body cannot be read because Content-Type is repeated. Send that header once.",
                List.of("Content-Type"));
    }

    private static byte[] body(String detail, List<String> names) {
        String headers = names.stream().map(Refusal::quoted).collect(Collectors.joining(","));
        return "{\"type\":\"about:blank\",\"title\":\"Bad Request\",\"status\":400,\"detail\":%s,\"headers\":[%s]}"
                .formatted(quoted(detail), headers)
                .getBytes(US_ASCII);
    }

    private static String quoted(String text) {
        StringBuilder json = new StringBuilder("\"");
        text.chars().forEach(c -> {
            if (c < ' ' || c > '~' || "\"\\<>".indexOf(c) >= 0) {
                json.append("\\u%04x".formatted(c));
            } else {
                json.append((char) c);
            }
        });
        return json.append('"').toString();
    }
}
