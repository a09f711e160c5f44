package io.github.sortprop;

import java.util.Arrays;
import java.util.List;

/**
 * Sorts row numbers by key, stably, in {@link String#compareTo} order, and marks the repeats.
 *
 * <p>It skips the characters that all keys of a range share, packs the next few of each key into a {@code long} above
 * the row number, and sorts those numbers. Keys that tie form a smaller range, which is sorted the same way from the
 * next character on. Tiny ranges go to {@link MergeSort}, and so do those that still tie after {@link #MAX_LEVELS}
 * rounds, which bounds both the work and the stack.
 */
final class KeySort {

    private static final int MAX_LEVELS = 16;
    private static final int MAX_FOR_COMPARING = 6;
    private static final int ASCII_BITS = 7;
    private static final int WINDOW = 64;
    private static final long REPEAT = Long.MIN_VALUE;

    private final Rows<?> rows;
    private final long[] entries;
    private final long[] scratch;
    private final boolean mayRepeat;
    private final int rowBits;
    private final RadixSort radixSort;
    private final char[] firstWindow = new char[WINDOW];
    private final char[] window = new char[WINDOW];

    private KeySort(Rows<?> rows, long[] entries, long[] scratch, boolean mayRepeat) {
        this.rows = rows;
        this.entries = entries;
        this.scratch = scratch;
        this.mayRepeat = mayRepeat;
        rowBits = 32 - Integer.numberOfLeadingZeros(rows.size());
        radixSort = new RadixSort(scratch);
    }

    /** Lists one row for each key, in key order. */
    static <T> List<T> sortedUnique(Rows<T> rows, Keep keep, boolean mayRepeat) {
        int size = rows.size();
        long[] order = new long[size];
        for (int row = 0; row < size; row++) {
            order[row] = row;
        }
        sort(rows, order, size, new long[size], mayRepeat);
        int count = 0;
        for (long entry : order) {
            if (!repeatsPrevious(entry)) {
                order[count++] = entry;
            } else if (keep == Keep.LAST) {
                order[count - 1] = row(entry);
            }
        }
        return rows.toList(order, count);
    }

    /** Sorts the first {@code count} entries, which must be ascending row numbers. */
    static void sort(Rows<?> rows, long[] entries, int count, long[] scratch, boolean mayRepeat) {
        if (count <= MAX_FOR_COMPARING) {
            sortByComparing(rows, entries, 0, count, scratch, mayRepeat);
        } else {
            new KeySort(rows, entries, scratch, mayRepeat).sortByPacking(0, count, 0, 1);
        }
    }

    static int row(long sortedEntry) {
        return (int) sortedEntry;
    }

    static boolean repeatsPrevious(long sortedEntry) {
        return (sortedEntry & REPEAT) != 0;
    }

    private static void sortByComparing(
            Rows<?> rows, long[] entries, int from, int to, long[] scratch, boolean mayRepeat) {
        MergeSort.sort(rows, entries, from, to, scratch);
        for (int i = from + 1; mayRepeat && i < to; i++) {
            if (rows.key(row(entries[i])).equals(rows.key(row(entries[i - 1])))) {
                entries[i] |= REPEAT;
            }
        }
    }

    /** All keys of the range share their first {@code shared} characters. */
    private void sortByPacking(int from, int to, int shared, int level) {
        int start = endOfSharedPrefix(from, to, shared);
        int charBits = ASCII_BITS;
        int neededBits = pack(from, to, start, charBits);
        if (neededBits > charBits) {
            charBits = neededBits;
            pack(from, to, start, charBits);
        }
        radixSort.sort(entries, from, to, rowBits);

        long rowMask = (1L << rowBits) - 1;
        int next = from;
        while (next < to) {
            int first = next;
            long packed = entries[first] >>> rowBits;
            do {
                entries[next++] &= rowMask;
            } while (next < to && entries[next] >>> rowBits == packed);
            if (next - first > 1) {
                boolean keysEnded = (packed & ((1 << charBits) - 1)) == 0;
                breakTie(first, next, keysEnded, start + charsPerEntry(charBits), level);
            }
        }
    }

    private void breakTie(int from, int to, boolean keysEnded, int shared, int level) {
        if (keysEnded) {
            for (int i = from + 1; i < to; i++) {
                entries[i] |= REPEAT;
            }
        } else if (to - from <= MAX_FOR_COMPARING || level == MAX_LEVELS) {
            sortByComparing(rows, entries, from, to, scratch, mayRepeat);
        } else {
            sortByPacking(from, to, shared, level + 1);
        }
    }

    /** Compares a window at a time, since the JDK vectorizes both the copy and the comparison. */
    private int endOfSharedPrefix(int from, int to, int start) {
        String first = rows.key(row(entries[from]));
        int end = start;
        int length;
        do {
            length = Math.min(WINDOW, first.length() - end);
            first.getChars(end, end + length, firstWindow, 0);
            for (int i = from + 1; i < to && length > 0; i++) {
                String key = rows.key(row(entries[i]));
                length = Math.min(length, key.length() - end);
                key.getChars(end, end + length, window, 0);
                int mismatch = Arrays.mismatch(firstWindow, 0, length, window, 0, length);
                if (mismatch >= 0) {
                    length = mismatch;
                }
            }
            end += length;
        } while (length == WINDOW);
        return end;
    }

    /**
     * Packs each character plus one, so that zero is the end of a key and sorts before NUL.
     *
     * @return the bits that the widest character needs; if more than {@code charBits}, the packing is void
     */
    private int pack(int from, int to, int start, int charBits) {
        int chars = charsPerEntry(charBits);
        long rowMask = (1L << rowBits) - 1;
        int seen = 0;
        for (int i = from; i < to; i++) {
            long row = entries[i] & rowMask;
            String key = rows.key((int) row);
            int present = Math.min(chars, key.length() - start);
            long packed = 0;
            for (int c = 0; c < present; c++) {
                int code = key.charAt(start + c) + 1;
                seen |= code;
                packed = packed << charBits | code;
            }
            entries[i] = packed << ((chars - present) * charBits + rowBits) | row;
        }
        return 32 - Integer.numberOfLeadingZeros(seen);
    }

    private int charsPerEntry(int charBits) {
        return (63 - rowBits) / charBits;
    }
}
