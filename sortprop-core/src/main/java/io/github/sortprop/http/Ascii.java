package io.github.sortprop.http;

/** HTTP's character classes. The JDK's own case rules reach beyond ASCII: they take the Kelvin sign for a K. */
final class Ascii {

    private static final int SPREAD = 0x9E3779B9;
    private static final int CASE_BITS = 0x202020;

    private Ascii() {}

    static char lower(char c) {
        return c >= 'A' && c <= 'Z' ? (char) (c + ('a' - 'A')) : c;
    }

    static String lower(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = lower(chars[i]);
        }
        return new String(chars);
    }

    static boolean hasIgnoringCase(CharSequence text, int at, CharSequence part) {
        boolean has = text.length() - at >= part.length();
        for (int i = 0; has && i < part.length(); i++) {
            has = lower(text.charAt(at + i)) == lower(part.charAt(i));
        }
        return has;
    }

    static boolean equalsIgnoringCase(CharSequence text, CharSequence other) {
        return text.length() == other.length() && hasIgnoringCase(text, 0, other);
    }

    /** The length and three characters tell most names apart, in any case. A client can choose names that they do not. */
    static int roughHash(CharSequence name) {
        int last = name.length() - 1;
        int three = last < 1 ? 0 : (name.charAt(last / 2) << 16) ^ (name.charAt(last - 1) << 8) ^ name.charAt(last);
        return Integer.reverseBytes((((last << 24) ^ three) | CASE_BITS) * SPREAD);
    }

    /** As {@link String#indexOf(int, int)}, for any text. */
    static int indexOf(CharSequence text, char wanted, int from) {
        if (text instanceof String string) {
            return string.indexOf(wanted, from);
        }
        for (int at = from; at < text.length(); at++) {
            if (text.charAt(at) == wanted) {
                return at;
            }
        }
        return -1;
    }

    /** The end of the token (RFC 9110, 5.6.2) that starts at {@code from}. */
    static int skipToken(CharSequence text, int from) {
        int end = from;
        while (end < text.length() && isTokenChar(text.charAt(end))) {
            end++;
        }
        return end;
    }

    static int skipSpaces(CharSequence text, int from, int to) {
        int start = from;
        while (start < to && isSpace(text.charAt(start))) {
            start++;
        }
        return start;
    }

    static int skipSpacesBack(CharSequence text, int from, int to) {
        int end = to;
        while (end > from && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return end;
    }

    static String trimmed(CharSequence text, int from, int to) {
        int start = skipSpaces(text, from, to);
        return text.subSequence(start, skipSpacesBack(text, start, to)).toString();
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\t';
    }

    private static boolean isTokenChar(char c) {
        return c > ' ' && c < 0x7F && "\"(),/:;<=>?@[\\]{}".indexOf(c) < 0;
    }
}
