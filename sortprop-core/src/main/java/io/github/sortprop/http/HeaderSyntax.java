package io.github.sortprop.http;

import java.util.List;

/** How to find the values in one line of a header. Each way is linear in the line, and splits only at commas. */
public enum HeaderSyntax {
    /** The whole line is one value. */
    LINE,
    /** {@code x, x} is two values, even where {@code x} holds commas. Any other line is one, and so is a number such as {@code 5,5}. */
    REPEAT,
    /** Each comma outside a quoted string starts a value. */
    COMMA,
    /** As {@link #COMMA} under {@link HeaderPolicy#UNIQUE}, as {@link #REPEAT} under {@link HeaderPolicy#COLLAPSE}, and else as {@link #LINE}. */
    LIST,
    /** As {@link #LIST}, with members that compare by the text before any {@code =}, without case. */
    NAMES,
    /** A comma before a known authentication scheme, or before the line's own, starts a value; then as {@link #REPEAT}. */
    CREDENTIALS,
    /** A comma before {@code type/subtype} starts a value. */
    MEDIA_TYPE;

    List<String> values(CharSequence line) {
        return switch (this) {
            case LINE, LIST, NAMES -> List.of(line.toString());
            case REPEAT -> RepeatedCopies.split(line);
            case COMMA -> Separators.split(line, ',');
            case CREDENTIALS -> Credentials.split(line);
            case MEDIA_TYPE -> MediaTypes.split(line);
        };
    }

    /** The members of a list count together, so only {@code unique} parts them, and {@code collapse} finds whole copies. */
    HeaderSyntax under(HeaderPolicy policy) {
        if (!isList()) {
            return this;
        }
        return switch (policy) {
            case UNIQUE -> COMMA;
            case COLLAPSE -> REPEAT;
            default -> LINE;
        };
    }

    boolean isList() {
        return this == LIST || this == NAMES;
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
