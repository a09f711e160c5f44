package io.github.sortprop.http;

import java.util.ArrayList;
import java.util.List;

/** Finds the values in {@code Authorization}. */
final class Credentials {

    /** A scheme separates its own parameters with commas, so only a scheme's name shows that a new value starts. */
    private static final List<String> SCHEMES = List.of("basic", "bearer", "digest", "dpop", "negotiate", "ntlm");

    private Credentials() {}

    static List<String> split(CharSequence line) {
        List<String> values = new ArrayList<>();
        String ownScheme = wordAt(line, Ascii.skipSpaces(line, 0, line.length()));
        for (String part : Separators.split(line, ',', start -> startsWithScheme(line, start, ownScheme))) {
            values.addAll(RepeatedCopies.split(part));
        }
        return values;
    }

    /** A later value that is empty or only a scheme says nothing. A first one counts, since other readers see that one. */
    static boolean addNothingToFirst(List<String> values) {
        return values.stream().allMatch(value -> value.equals(values.get(0)) || isBlank(value));
    }

    private static boolean isBlank(String value) {
        return value.isEmpty() || (value.indexOf(' ') < 0 && SCHEMES.contains(Ascii.lower(value)));
    }

    /** A parameter may have a scheme's name, and spaces before its {@code =} (RFC 9110, 11.2). */
    private static boolean startsWithScheme(CharSequence line, int start, String ownScheme) {
        String word = wordAt(line, start);
        int end = start + word.length();
        return (word.equals(ownScheme) || SCHEMES.contains(word))
                && Ascii.hasIgnoringCase(line, end, " ")
                && !Ascii.hasIgnoringCase(line, Ascii.skipSpaces(line, end, line.length()), "=");
    }

    private static String wordAt(CharSequence line, int start) {
        return Ascii.lower(line.subSequence(start, Ascii.skipToken(line, start)).toString());
    }
}
