package io.github.sortprop;

/** Real keys share long prefixes, so their first characters say little about their order. */
final class SharedPrefix {

    /** For one search. It bounds what looking for a prefix that is not there can cost. */
    private static final int MAX_LENGTH = 64;

    private SharedPrefix() {}

    /** Takes two or more listed rows, whose keys are known to share their first {@code shared} characters. */
    static int end(Rows<?> rows, long[] list, int from, int to, int shared) {
        String first = rows.text((int) list[from]);
        int limit = Math.min(first.length(), shared + MAX_LENGTH);
        int end = mismatch(first, rows.text((int) list[from + 1]), shared, limit);
        String prefix = first.substring(shared, end);
        for (int i = from + 2; i < to && !prefix.isEmpty(); i++) {
            String key = rows.text((int) list[i]);
            // On Java 17, indexOf is vectorized and startsWith is not.
            if (key.indexOf(prefix, shared) != shared) {
                prefix = first.substring(shared, mismatch(first, key, shared, shared + prefix.length()));
            }
        }
        return shared + prefix.length();
    }

    private static int mismatch(String key, String other, int from, int to) {
        int limit = Math.min(to, other.length());
        int at = from;
        while (at < limit && key.charAt(at) == other.charAt(at)) {
            at++;
        }
        return at;
    }
}
