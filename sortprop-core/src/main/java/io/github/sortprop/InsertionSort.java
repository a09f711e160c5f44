package io.github.sortprop;

/** Sorts a short input with no table. The comparisons that place a row also find whether it repeats. */
final class InsertionSort {

    /** Up to this many rows, setting up anything cleverer than comparing them would cost more. */
    static final int MAX_UNPACKED = 6;

    private static final int ROW_BITS = 5;
    private static final int MAX = 1 << ROW_BITS;
    private static final int MAX_UNHASHED = 12;

    private static final int TO_A_BIT_OF_A_LONG = Integer.SIZE - 6;

    private InsertionSort() {}

    /** Hashing first pays where it halves the rows. A bit for each hash tells roughly how many are distinct. */
    static boolean beatsHashing(Rows<?> rows) {
        if (rows.size() <= MAX_UNHASHED || rows.size() > MAX) {
            return rows.size() <= MAX;
        }
        long seen = 0;
        for (int row = 0; row < rows.size(); row++) {
            seen |= 1L << (AnyKey.hash(rows.key(row)) >>> TO_A_BIT_OF_A_LONG);
        }
        return 2 * Long.bitCount(seen) > rows.size();
    }

    /** Turns a list of rows into those that stay, in key order, and returns their count. Linear if the list is sorted. */
    static int select(Rows<?> rows, Keep keep, int[] kept) {
        int count = 0;
        for (int row : kept) {
            count = insert(rows, keep, row, kept, 0, count);
        }
        return count;
    }

    /** The same for all rows, ordered by their packed keys first: each is compared only with those that packed alike. */
    static int selectPacked(Rows<?> rows, Keep keep, int[] kept) {
        long[] entries = rows.numbers();
        int start = SharedPrefix.end(rows, entries, 0, entries.length, 0);
        for (int row = 0; row < entries.length; row++) {
            entries[row] = (KeyPacker.pack(rows.text(row), start) & -MAX) | row;
        }
        for (int row = 0; row < entries.length; row++) {
            kept[RadixSort.countSmaller(entries, 0, entries.length, entries[row])] = row;
        }
        int count = 0;
        int firstAlike = 0;
        long previous = -1;
        for (int row : kept) {
            long packed = entries[row] >>> ROW_BITS;
            if (packed != previous) {
                previous = packed;
                firstAlike = count;
                kept[count++] = row;
            } else {
                count = insert(rows, keep, row, kept, firstAlike, count);
            }
        }
        return count;
    }

    /** Puts the row among those from {@code from} on, and returns the new count. */
    private static int insert(Rows<?> rows, Keep keep, int row, int[] kept, int from, int count) {
        String key = rows.text(row);
        int at = count;
        int order = 1;
        while (at > from && (order = key.compareTo(rows.text(kept[at - 1]))) < 0) {
            kept[at] = kept[at - 1];
            at--;
        }
        if (order != 0) {
            kept[at] = row;
            return count + 1;
        }
        kept[at - 1] = keep == Keep.LAST ? row : kept[at - 1];
        for (; at < count; at++) {
            kept[at] = kept[at + 1];
        }
        return count;
    }
}
