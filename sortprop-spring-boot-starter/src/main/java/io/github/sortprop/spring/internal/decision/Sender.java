package io.github.sortprop.spring.internal.decision;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where a request came from. It is kept as sent, since most are never shown, and given out in a form that is safe to log:
 * short, on one line, and with no query or parameter.
 */
public final class Sender {

    private static final int MAX_METHOD_LENGTH = 20;
    private static final int MAX_PATH_LENGTH = 200;

    private static final Pattern AROUND_THE_PATH = Pattern.compile("(?s)^[^/?#]*+(?<=:)//[^/?#]*+|[?#].*+");

    /** They hold session ids. */
    private static final Pattern PARAMETERS = Pattern.compile(";[^/]*+");

    private final String method;
    private final String target;
    private final @Nullable String peer;
    private final long millis = System.currentTimeMillis();

    public Sender(ReceivedRequest request) {
        method = request.method();
        target = request.target();
        peer = request.peer();
    }

    public String method() {
        return printable(method, MAX_METHOD_LENGTH);
    }

    public String path() {
        return printable(PARAMETERS.matcher(pathOf(target)).replaceAll(""), MAX_PATH_LENGTH);
    }

    public String peer() {
        return peer == null ? "unknown" : peer;
    }

    public Instant time() {
        return Instant.ofEpochMilli(millis);
    }

    static String pathOf(String target) {
        return AROUND_THE_PATH.matcher(target).replaceAll("");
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
        return method() + " " + path() + " from " + peer();
    }
}
