package io.github.sortprop;

import java.util.Arrays;
import java.util.Comparator;

/**
 * Sorts row numbers by key, in {@link String#compareTo} order. Equal keys keep their order if their rows ascend.
 *
 * <p>It skips the prefix that all keys share, has {@link KeyPacker} turn the next characters into a number, and sorts the
 * numbers. Keys that tie form a smaller range, which is sorted the same way from there on. The smallest ranges are
 * compared, and so are those that still tie after {@link #MAX_LEVELS} rounds, which bounds the work and the stack.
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
    private static final int MAX_FOR_RANKING = 5;
    private static final long ONE_PLACE = 1L << 32;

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

    /** The numbers of all rows, in the order of their keys. */
    static int[] order(Rows<?> rows) {
        long[] entries = rows.numbers();
        new KeySort(rows, entries).sort(0, entries.length, 0, 0);
        int[] order = new int[entries.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = (int) entries[i];
        }
        return order;
    }

    /** Takes keys that share their first {@code shared} characters, with zeros for any that they lack. */
    private void sort(int from, int to, int shared, int level) {
        if (to - from <= MAX_FOR_RANKING) {
            rank(from, to);
            return;
        }
        if (level == MAX_LEVELS || key(from).length() < shared) {
            sortByComparing(from, to);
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

    private void sortByComparing(int from, int to) {
        Long[] boxed = Arrays.stream(entries, from, to).boxed().toArray(Long[]::new);
        Arrays.sort(boxed, Comparator.comparing(row -> rows.text(row.intValue())));
        for (int i = from; i < to; i++) {
            entries[i] = boxed[i - from];
        }
    }

    /** Compares every pair, and counts above each row number how many go before it. A branch would be mispredicted. */
    private void rank(int from, int to) {
        for (int i = from; i < to; i++) {
            long entry = entries[i];
            for (int earlier = from; earlier < i; earlier++) {
                long overtakes = (key(i).compareTo(key(earlier)) >>> 31) * ONE_PLACE;
                scratch[earlier] += overtakes;
                entry += ONE_PLACE - overtakes;
            }
            scratch[i] = entry;
        }
        for (int i = from; i < to; i++) {
            entries[from + (int) (scratch[i] / ONE_PLACE)] = (int) scratch[i];
        }
    }

    private String key(int index) {
        return rows.text((int) entries[index]);
    }
}
