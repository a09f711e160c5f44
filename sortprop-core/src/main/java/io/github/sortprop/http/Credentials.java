package io.github.sortprop.http;

import java.util.ArrayList;
import java.util.List;

/** Finds the values in {@code Authorization}. */
final class Credentials {

    /** A scheme separates its own parameters with commas, so only a known name shows that a new value starts. */
    private static final List<String> SCHEMES = List.of("basic", "bearer", "digest", "dpop", "negotiate", "ntlm");

    private Credentials() {}

    static List<String> split(CharSequence line) {
        List<String> values = new ArrayList<>();
        for (String part : Separators.split(line, ',', start -> startsWithScheme(line, start))) {
            values.addAll(RepeatedCopies.split(part));
        }
        return values;
    }

    /** Passes over later values that are empty or only a scheme. The first stays, since other readers see that one. */
    static List<String> withoutLaterBlanks(List<String> values) {
        List<String> telling = new ArrayList<>(values);
        telling.subList(1, telling.size()).removeIf(Credentials::isBlank);
        return telling;
    }

    private static boolean isBlank(String value) {
        return value.isEmpty() || (value.indexOf(' ') < 0 && SCHEMES.contains(Ascii.lower(value)));
    }

    private static boolean startsWithScheme(CharSequence line, int start) {
        int end = Ascii.skipToken(line, start);
        return Ascii.hasIgnoringCase(line, end, " ")
                && SCHEMES.stream()
                        .anyMatch(
                                scheme -> scheme.length() == end - start && Ascii.hasIgnoringCase(line, start, scheme));
    }
}
