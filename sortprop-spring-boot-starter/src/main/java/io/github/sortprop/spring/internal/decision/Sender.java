package io.github.sortprop.spring.internal.decision;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.Objects;
import java.util.regex.Pattern;

/** Where a request came from, in a form that is safe to log: short, on one line, and with no query or parameter. */
public record Sender(String method, String path, String peer, Instant time) {

    private static final int MAX_METHOD_LENGTH = 20;
    private static final int MAX_PATH_LENGTH = 200;

    private static final Pattern AROUND_THE_PATH = Pattern.compile("(?s)^[^/?#]*+(?<=:)//[^/?#]*+|[?#].*+");

    /** They hold session ids. */
    private static final Pattern PARAMETERS = Pattern.compile(";[^/]*+");

    public static Sender of(ReceivedRequest request) {
        String path = pathOf(request.target());
        return new Sender(
                printable(request.method(), MAX_METHOD_LENGTH),
                printable(path.contains(";") ? PARAMETERS.matcher(path).replaceAll("") : path, MAX_PATH_LENGTH),
                Objects.requireNonNullElse(request.peer(), "unknown"),
                Instant.ofEpochMilli(System.currentTimeMillis()));
    }

    static String pathOf(String target) {
        boolean bare = target.startsWith("/") && !target.contains("?") && !target.contains("#");
        return bare ? target : AROUND_THE_PATH.matcher(target).replaceAll("");
    }

    /** Cuts a client's text short, and percent-encodes all but visible ASCII. */
    public static String printable(String text, int maxLength) {
        StringBuilder shown = new StringBuilder();
        for (byte next : text.getBytes(UTF_8)) {
            if (shown.length() >= maxLength) {
                return shown + "...";
            }
            if (next > ' ' && next < 0x7F) {
                shown.append((char) next);
            } else {
                shown.append("%%%02X".formatted(next));
            }
        }
        return shown.toString();
    }

    @Override
    public String toString() {
        return method + " " + path + " from " + peer;
    }
}
