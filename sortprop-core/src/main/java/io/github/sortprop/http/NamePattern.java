package io.github.sortprop.http;

import java.util.Objects;

/**
 * A header name, or a prefix that ends in {@code *}.
 *
 * @param spelling as it was written
 * @param stem in lower case, without the star
 */
record NamePattern(String spelling, String stem, boolean isPrefix) {

    /** Matches every name, and yields to any other pattern. */
    static final NamePattern ANY = new NamePattern("*", "", true);

    static NamePattern parse(String text) {
        Objects.requireNonNull(text, "The header name is null");
        boolean isPrefix = text.endsWith("*");
        String stem = isPrefix ? text.substring(0, text.length() - 1) : text;
        if (isPrefix && stem.isEmpty()) {
            throw new IllegalArgumentException(
                    "A bare '*' would match every header. Write a prefix such as 'X-Audit-*', or set the default policy.");
        }
        if (stem.contains("*")) {
            throw new IllegalArgumentException(
                    "'" + text + "' has a '*' before its end. Write a whole name, or a prefix such as 'X-Audit-*'.");
        }
        if (stem.isEmpty() || Ascii.skipToken(stem, 0) < stem.length()) {
            throw new IllegalArgumentException(
                    "'" + text
                            + "' is not a header name. Use only ASCII letters, digits and !#$%&'+-.^_`|~, with no space or colon.");
        }
        return new NamePattern(text, Ascii.lower(stem), isPrefix);
    }

    String lowerCase() {
        return isPrefix ? stem + "*" : stem;
    }

    boolean matches(CharSequence name) {
        return isPrefix ? Ascii.hasIgnoringCase(name, 0, stem) : Ascii.equalsIgnoringCase(name, stem);
    }

    /** Tells whether this matches every name that the other does. */
    boolean covers(NamePattern other) {
        return (isPrefix || !other.isPrefix) && matches(other.stem);
    }

    /** An exact name beats any prefix, and a longer prefix a shorter one. */
    int precedence() {
        return isPrefix ? stem.length() : Integer.MAX_VALUE;
    }
}
