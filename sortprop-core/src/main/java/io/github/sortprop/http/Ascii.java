package io.github.sortprop.http;

/** HTTP's character classes. The JDK's own case rules reach beyond ASCII: they take the Kelvin sign for a K. */
final class Ascii {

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

    static boolean hasIgnoringCase(CharSequence text, int at, String lowerCasePart) {
        if (text.length() - at < lowerCasePart.length()) {
            return false;
        }
        for (int i = 0; i < lowerCasePart.length(); i++) {
            if (lower(text.charAt(at + i)) != lowerCasePart.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** The shorter text comes first, which settles most pairs of names at once. */
    static int compareIgnoringCase(CharSequence text, CharSequence other) {
        int order = text.length() - other.length();
        for (int at = 0; order == 0 && at < text.length(); at++) {
            order = lower(text.charAt(at)) - lower(other.charAt(at));
        }
        return order;
    }

    /** As {@link String#indexOf(int, int)}, for any text. */
    static int indexOf(CharSequence text, char wanted, int from) {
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

    static boolean isBlank(CharSequence text) {
        return skipSpaces(text, 0, text.length()) == text.length();
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\t';
    }

    private static boolean isTokenChar(char c) {
        return c > ' ' && c < 0x7F && "\"(),/:;<=>?@[\\]{}".indexOf(c) < 0;
    }
}
