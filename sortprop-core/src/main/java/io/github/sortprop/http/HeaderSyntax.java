package io.github.sortprop.http;

import java.util.Collections;
import java.util.List;

/** How to find the values in one line of a header. Each way is linear in the line, and splits only at commas. */
public enum HeaderSyntax {
    /** The whole line is one value. */
    LINE,
    /** {@code x, x} is two values, even where {@code x} holds commas; any other line is one. */
    REPEAT,
    /** Each comma outside a quoted string starts a value. */
    COMMA,
    /** The whole line is one value, whose members only {@link HeaderPolicy#UNIQUE} looks at. */
    LIST,
    /** As {@link #LIST}, with members that compare by the text before any {@code =}, without case. */
    NAMES,
    /** A comma before a known authentication scheme starts a value; then as {@link #REPEAT}. */
    CREDENTIALS,
    /** As {@link #REPEAT} for a JSON object or a set of named parts; else as {@link #COMMA}. */
    KEY,
    /** A comma before {@code type/subtype} starts a value. */
    MEDIA_TYPE,
    /** The whole line is one value, and lines are joined with a semicolon. */
    COOKIE;

    List<String> values(CharSequence line) {
        return switch (this) {
            case LINE, LIST, NAMES, COOKIE -> List.of(line.toString());
            case REPEAT -> RepeatedCopies.split(line);
            case COMMA -> Separators.split(line, ',');
            case CREDENTIALS -> Credentials.split(line);
            case KEY -> ApiKeys.split(line);
            case MEDIA_TYPE -> MediaTypes.split(line);
        };
    }

    /** The members of a list count together, so only {@code unique} looks at them. */
    List<String> members(CharSequence line) {
        return isList() ? COMMA.values(line) : values(line);
    }

    boolean isList() {
        return this == LIST || this == NAMES;
    }

    /** Tells whether there is nothing to choose between the values. */
    boolean agree(List<String> values) {
        return this == MEDIA_TYPE
                ? MediaTypes.addNothingToFirst(values)
                : Collections.frequency(values, values.get(0)) == values.size();
    }

    String joiner() {
        return this == COOKIE ? "; " : ", ";
    }

    /** What two members of a list must share to be the same one. */
    String identity(String member) {
        return this == NAMES ? Ascii.lower(Ascii.trimmed(member, 0, nameEnd(member))) : member;
    }

    /** What a member says beyond its identity. */
    String argument(String member) {
        return this == NAMES ? member.substring(nameEnd(member)) : "";
    }

    private static int nameEnd(String member) {
        int equals = member.indexOf('=');
        return equals < 0 ? member.length() : equals;
    }
}
