package io.github.sortprop;

/**
 * Sorts row numbers by key, stably, in {@link String#compareTo} order.
 *
 * <p>It has {@link KeyPacker} turn each key into a number, and sorts the numbers. Keys that tie form a smaller range,
 * which is sorted the same way from a later character on. Small ranges go to {@link MergeSort}, and so do those that
 * still tie after {@link #MAX_LEVELS} rounds, which bounds both the work and the stack. Packing is exact only for
 * Latin-1 text, so neighbours are compared as they are placed, and at the first pair out of order
 * {@link MergeSort} takes over.
 */
final class KeySort {

    private static final int MAX_LEVELS = 16;
    private static final int MAX_FOR_COMPARING = 7;
    private static final int MAX_FOR_COMPARING_LONG_KEYS = 24;
    private static final int MAX_SHORT_KEY = 24;

    private final Rows<?> rows;
    private final long[] entries;
    private final long[] scratch;
    private final int rowBits;
    private final RadixSort radixSort;
    private final KeyPacker packer;

    private KeySort(Rows<?> rows, long[] entries, long[] scratch) {
        this.rows = rows;
        this.entries = entries;
        this.scratch = scratch;
        rowBits = 32 - Integer.numberOfLeadingZeros(rows.size());
        radixSort = new RadixSort(scratch);
        packer = new KeyPacker(rows, rowBits);
    }

    /** Returns an array that starts with all the row numbers, in key order. */
    static long[] order(Rows<?> rows, Workspace workspace) {
        for (int row = 0; row < rows.size(); row++) {
            workspace.entries[row] = row;
        }
        sort(rows, workspace.entries, rows.size(), workspace.scratch);
        return workspace.entries;
    }

    /** Sorts the first {@code count} entries, which must be ascending row numbers. */
    static void sort(Rows<?> rows, long[] entries, int count, long[] scratch) {
        if (!isWorthPacking(rows, entries, 0, count, 0)
                || !new KeySort(rows, entries, scratch).sortByPacking(0, count, 0, 1)) {
            MergeSort.sort(rows, entries, 0, count, scratch);
        }
    }

    /** Long keys tend to need several rounds, so it takes more of them for packing to pay. */
    private static boolean isWorthPacking(Rows<?> rows, long[] entries, int from, int to, int shared) {
        return to - from > MAX_FOR_COMPARING_LONG_KEYS
                || (to - from > MAX_FOR_COMPARING
                        && rows.text((int) entries[from]).length() - shared <= MAX_SHORT_KEY);
    }

    /** Takes keys that share their first {@code shared} characters, and returns false if it failed to order them. */
    private boolean sortByPacking(int from, int to, int shared, int level) {
        packer.pack(entries, from, to, shared);
        sortPacked(from, to);

        long rowMask = (1L << rowBits) - 1;
        boolean ordered = true;
        int next = from;
        while (next < to) {
            int first = next;
            long packed = entries[first];
            do {
                entries[next++] &= rowMask;
            } while (next < to && (entries[next] ^ packed) <= rowMask);

            ordered = ordered
                    && (next - first == 1 || sortTied(first, next, shared + packer.covered(packed), level))
                    && (first == from || key(first - 1).compareTo(key(first)) < 0);
        }
        return ordered;
    }

    private boolean sortTied(int from, int to, int shared, int level) {
        if (level < MAX_LEVELS && isWorthPacking(rows, entries, from, to, shared)) {
            return sortByPacking(from, to, shared, level + 1);
        }
        MergeSort.sort(rows, entries, from, to, scratch);
        return true;
    }

    /** By place first: the keys of one place often agree in all that was packed, and then need no further pass. */
    private void sortPacked(int from, int to) {
        if (to - from <= RadixSort.MAX_FOR_RANKING) {
            radixSort.sort(entries, from, to, rowBits);
            return;
        }
        radixSort.sort(entries, from, to, KeyPacker.PLACE_SHIFT);
        int first = from;
        for (int next = from + 1; next <= to; next++) {
            if (next == to || (entries[next] ^ entries[first]) >>> KeyPacker.PLACE_SHIFT != 0) {
                radixSort.sort(entries, first, next, rowBits);
                first = next;
            }
        }
    }

    private String key(int index) {
        return rows.text((int) entries[index]);
    }
}
