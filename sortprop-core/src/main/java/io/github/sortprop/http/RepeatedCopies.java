package io.github.sortprop.http;

import java.util.Collections;
import java.util.List;

/**
 * Finds the shortest {@code x} such that a line is {@code x, x, ...}, where {@code x} may hold commas itself.
 *
 * <p>Cut at every comma, the line has some number of pieces, and {@code x} spans a divisor of that number. Comparing the
 * copies afresh for each candidate would reread the line each time. So one pass records, for each index, how far the
 * text there matches the line's start (the Z algorithm), and each copy is then checked in constant time. All divisors
 * together check fewer than six copies a piece.
 */
final class RepeatedCopies {

    private RepeatedCopies() {}

    /**
     * Returns the copies, or the whole line if it is no repeat. Between numbers only a comma with a space parts copies, so
     * {@code 5,5} is one value and {@code 5,5, 5,5} is two.
     */
    static List<String> split(CharSequence line) {
        return split(line, hasOnlyNumbers(line));
    }

    static List<String> splitNumbersToo(CharSequence line) {
        return split(line, false);
    }

    private static List<String> split(CharSequence line, boolean needsSpace) {
        int origin = Ascii.skipSpaces(line, 0, line.length());
        int pieces = 1;
        for (int at = Ascii.indexOf(line, ',', 0); at >= 0; at = Ascii.indexOf(line, ',', at + 1)) {
            pieces++;
        }
        if (pieces == 1) {
            return List.of(line.toString());
        }
        int[] starts = new int[pieces];
        int[] ends = new int[pieces];
        findPieces(line, starts, ends);
        int[] matches = matchLengths(line, origin);
        for (int span = 1; span <= pieces / 2; span++) {
            if (pieces % span == 0 && repeatsEvery(span, starts, ends, matches, needsSpace)) {
                return Collections.nCopies(pieces / span, Ascii.trimmed(line, 0, ends[span - 1]));
            }
        }
        return List.of(line.toString());
    }

    /** Rules most lines out with no allocation: the first piece must come again. It has no comma, so none is read twice. */
    static boolean isPossible(CharSequence line) {
        int origin = Ascii.skipSpaces(line, 0, line.length());
        int comma = Ascii.indexOf(line, ',', origin);
        int end = Ascii.skipSpacesBack(line, origin, Math.max(origin, comma));
        for (; comma >= 0; comma = Ascii.indexOf(line, ',', comma + 1)) {
            int at = Ascii.skipSpaces(line, comma + 1, line.length());
            int own = origin;
            for (; own < end && at < line.length() && line.charAt(at) == line.charAt(own); at++) {
                own++;
            }
            if (own == end && (at == line.length() || ", \t".indexOf(line.charAt(at)) >= 0)) {
                return true;
            }
        }
        return false;
    }

    /** A blank piece ends before it starts, so that a copy which starts or ends with one is trimmed too. */
    private static void findPieces(CharSequence line, int[] starts, int[] ends) {
        int piece = 0;
        int from = 0;
        for (int at = 0; at <= line.length(); at++) {
            if (at == line.length() || line.charAt(at) == ',') {
                starts[piece] = Ascii.skipSpaces(line, from, at);
                ends[piece++] = Ascii.skipSpacesBack(line, from, at);
                from = at + 1;
            }
        }
    }

    private static boolean repeatsEvery(int span, int[] starts, int[] ends, int[] matches, boolean needsSpace) {
        int length = Math.max(0, ends[span - 1] - starts[0]);
        for (int piece = span; piece < starts.length; piece += span) {
            if (Math.max(0, ends[piece + span - 1] - starts[piece]) != length
                    || matches[starts[piece]] < length
                    || (needsSpace && starts[piece] == ends[piece - 1] + 1)) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasOnlyNumbers(CharSequence line) {
        return line.chars().allMatch(c -> "0123456789+-., \t".indexOf(c) >= 0);
    }

    private static int[] matchLengths(CharSequence line, int origin) {
        int[] matches = new int[line.length() + 1];
        int matchStart = origin;
        int matchEnd = origin;
        for (int at = origin + 1; at < line.length(); at++) {
            int length = at < matchEnd ? Math.min(matchEnd - at, matches[origin + at - matchStart]) : 0;
            while (at + length < line.length() && line.charAt(origin + length) == line.charAt(at + length)) {
                length++;
            }
            matches[at] = length;
            if (at + length > matchEnd) {
                matchStart = at;
                matchEnd = at + length;
            }
        }
        return matches;
    }
}
