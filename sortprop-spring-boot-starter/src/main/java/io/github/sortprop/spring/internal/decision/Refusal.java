package io.github.sortprop.spring.internal.decision;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.net.URI;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;

/** Why a request gets a 400. It names headers, and never their values. */
public record Refusal(List<String> names) {

    /** The same as {@link #body()}, for an app's own handler. */
    public ProblemDetail problem() {
        ProblemDetail problem = ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, detail());
        problem.setType(URI.create("about:blank"));
        problem.setProperty("headers", names);
        return problem;
    }

    /** RFC 9457, written here since the starter can count on no JSON library. */
    public byte[] body() {
        String headers = names.stream().map(Refusal::quoted).collect(Collectors.joining(","));
        return "{\"type\":\"about:blank\",\"title\":\"Bad Request\",\"status\":400,\"detail\":%s,\"headers\":[%s]}"
                .formatted(quoted(detail()), headers)
                .getBytes(US_ASCII);
    }

    private String detail() {
        return "Contradicting values in request header " + String.join(", ", names)
                + ". Send one value for each header.";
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
