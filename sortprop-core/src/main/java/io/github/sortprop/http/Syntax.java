package io.github.sortprop.http;

import java.util.ArrayList;
import java.util.List;

/** How to find the values in one line of a header. Each way is linear in the line, and splits only at commas. */
enum Syntax {
    LINE,
    REPEAT,
    COMMA,
    CREDENTIALS,
    MEDIA_TYPE,
    COOKIE;

    List<String> values(CharSequence line) {
        return switch (this) {
            case LINE, COOKIE -> List.of(line.toString());
            case REPEAT -> Repeats.split(line);
            case COMMA -> Separators.split(line, ',');
            case CREDENTIALS -> credentials(line);
            case MEDIA_TYPE -> MediaTypes.split(line);
        };
    }

    /** Tells whether there is nothing to choose between the values. */
    boolean agree(List<String> values) {
        return this == MEDIA_TYPE
                ? MediaTypes.addNothingToFirst(values)
                : values.stream().allMatch(values.get(0)::equals);
    }

    String joiner() {
        return this == COOKIE ? "; " : ", ";
    }

    /** Other schemes separate their own parameters with commas, so only these two are known to start a new value. */
    private static List<String> credentials(CharSequence line) {
        List<String> values = new ArrayList<>();
        for (String part : Separators.split(
                line,
                ',',
                start -> Ascii.hasIgnoringCase(line, start, "bearer ")
                        || Ascii.hasIgnoringCase(line, start, "basic "))) {
            values.addAll(Repeats.split(part));
        }
        return values;
    }
}
