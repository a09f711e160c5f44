package io.github.sortprop.http;

/** A quick look at a list such as {@code Accept}, which nearly every request has, without splitting it. */
final class PlainLists {

    private PlainLists() {}

    /**
     * Returns false only if no member repeats. Equal members have the same length, first and last character, so each
     * member sets two bits by those (a Bloom filter), and finding both set calls for the real comparison.
     */
    static boolean mayRepeat(CharSequence line) {
        if (Ascii.indexOf(line, '"', 0) >= 0) {
            return true;
        }
        long low = 0;
        long high = 0;
        int from = 0;
        while (from < line.length()) {
            int comma = Ascii.indexOf(line, ',', from);
            int to = comma < 0 ? line.length() : comma;
            int start = Ascii.skipSpaces(line, from, to);
            int end = Ascii.skipSpacesBack(line, start, to);
            if (start < end) {
                int print = (((end - start) << 16) + (line.charAt(start) << 8) + line.charAt(end - 1)) * 0x9E3779B9;
                long lowBit = 1L << (print >>> 26);
                long highBit = 1L << (print >>> 20);
                if ((low & lowBit) != 0 && (high & highBit) != 0) {
                    return true;
                }
                low |= lowBit;
                high |= highBit;
            }
            from = to + 1;
        }
        return false;
    }
}
