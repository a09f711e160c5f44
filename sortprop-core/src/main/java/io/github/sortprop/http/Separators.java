package io.github.sortprop.http;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Splits a line at the separators outside its quoted strings. Where a quote never closes, every quote is an ordinary
 * character: a client's open quote neither hides the value that a proxy appends nor pairs with a quote in it.
 *
 * <p>The splitters take a {@code CharSequence} so that tests can count what they read.
 */
final class Separators {

    private Separators() {}

    /**
     * Returns the trimmed parts, empty ones included.
     *
     * @param startsPart given the first index after a separator and its spaces, tells whether to split there
     */
    static List<String> split(CharSequence line, char separator, IntPredicate startsPart) {
        List<String> parts = new ArrayList<>();
        boolean quotesClose = quotesClose(line);
        int start = 0;
        int at = 0;
        while (at < line.length()) {
            char c = line.charAt(at);
            if (c == '"' && quotesClose) {
                at = closingQuote(line, at);
            } else if (c == separator && startsPart.test(Ascii.skipSpaces(line, at + 1, line.length()))) {
                parts.add(Ascii.trimmed(line, start, at));
                start = at + 1;
            }
            at++;
        }
        parts.add(Ascii.trimmed(line, start, line.length()));
        return parts;
    }

    static List<String> split(CharSequence line, char separator) {
        return split(line, separator, start -> true);
    }

    private static boolean quotesClose(CharSequence line) {
        int at = 0;
        while (at < line.length()) {
            int end = line.charAt(at) == '"' ? closingQuote(line, at) : at;
            if (end < 0) {
                return false;
            }
            at = end + 1;
        }
        return true;
    }

    /** The index of the quote that closes the one at {@code open}, or -1. */
    static int closingQuote(CharSequence line, int open) {
        int at = open + 1;
        while (at < line.length()) {
            char c = line.charAt(at);
            if (c == '"') {
                return at;
            }
            at += c == '\\' ? 2 : 1;
        }
        return -1;
    }
}
