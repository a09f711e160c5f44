package io.github.sortprop.http;

import java.util.List;

/** How to find the values in one line of a header. Each way is linear in the line, and splits only at commas. */
enum HeaderSyntax {
    LINE,
    REPEAT,
    COMMA,
    NAMES,
    CREDENTIALS,
    KEY,
    MEDIA_TYPE,
    COOKIE;

    List<String> values(CharSequence line) {
        return switch (this) {
            case LINE, COOKIE -> List.of(line.toString());
            case REPEAT -> RepeatedCopies.split(line);
            case COMMA, NAMES -> Separators.split(line, ',');
            case CREDENTIALS -> Credentials.split(line);
            case KEY -> ApiKeys.split(line);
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

    /** What two members of a list must share to be the same one. */
    String identity(String member) {
        return this == NAMES ? Ascii.lower(member) : member;
    }
}
