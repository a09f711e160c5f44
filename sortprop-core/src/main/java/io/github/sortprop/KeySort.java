package io.github.sortprop;

/**
 * Sorts row numbers by key, in {@link String#compareTo} order. Equal keys keep their order if their rows ascend.
 *
 * <p>It skips the prefix that all keys share, has {@link KeyPacker} turn the next characters into a number, and sorts the
 * numbers. Keys that tie form a smaller range, which is sorted the same way from there on. The smallest ranges go to
 * {@link MergeSort}, and so do those that still tie after {@link #MAX_LEVELS} rounds, which bounds the work and the stack.
 *
 * <pre>
 * entry: | 0 | packed characters | row number, in as few bits as the input needs |
 * </pre>
 *
 * For {@code /api/users/b, /api/items, /api/users/a} it skips {@code /api/}, and sorts {@code user, item, user}. The two
 * that tie then skip {@code s/}, and {@code a} and {@code b} part them.
 */
final class KeySort {

    private static final int MAX_LEVELS = 16;
    private static final int MAX_FOR_COMPARING = 5;

    private final Rows<?> rows;
    private final long[] entries;
    private final long[] scratch;
    private final int rowBits;
    private final RadixSort radixSort;

    private KeySort(Rows<?> rows, long[] entries) {
        this.rows = rows;
        this.entries = entries;
        scratch = new long[entries.length];
        rowBits = Integer.SIZE - Integer.numberOfLeadingZeros(rows.size());
        radixSort = new RadixSort(scratch);
    }

    /** Sorts the first {@code count} rows of the list. */
    static void sort(Rows<?> rows, int[] list, int count) {
        long[] entries = new long[count];
        for (int i = 0; i < count; i++) {
            entries[i] = list[i];
        }
        new KeySort(rows, entries).sort(0, count, 0, 0);
        for (int i = 0; i < count; i++) {
            list[i] = (int) entries[i];
        }
    }

    /** Takes keys that share their first {@code shared} characters, with zeros for any that they lack. */
    private void sort(int from, int to, int shared, int level) {
        if (to - from <= MAX_FOR_COMPARING || level == MAX_LEVELS || key(from).length() < shared) {
            MergeSort.sort(rows, entries, from, to, scratch);
            return;
        }
        int start = SharedPrefix.end(rows, entries, from, to, shared);
        long rowMask = (1L << rowBits) - 1;
        for (int i = from; i < to; i++) {
            entries[i] |= KeyPacker.pack(key(i), start) & ~rowMask;
        }
        radixSort.sort(entries, from, to, rowBits);

        int next = from;
        while (next < to) {
            int first = next;
            long packed = entries[first];
            do {
                entries[next++] &= rowMask;
            } while (next < to && (entries[next] ^ packed) <= rowMask);
            if (next - first > 1) {
                sort(first, next, start + KeyPacker.covered(packed), level + 1);
            }
        }
    }

    private String key(int index) {
        return rows.text((int) entries[index]);
    }
}
