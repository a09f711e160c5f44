package io.github.sortprop;

import java.util.Arrays;
import java.util.Comparator;

/**
 * Sorts row numbers stably by comparing their keys. A comparison's result feeds arithmetic, never a branch: half of such
 * branches would be mispredicted, which costs more than the comparison.
 */
final class MergeSort {

    private static final int MAX_FOR_RANKING = 5;
    private static final long ONE_PLACE = 1L << 32;

    private MergeSort() {}

    static void sort(Rows<?> rows, long[] order, int from, int to, long[] scratch) {
        if (to - from <= MAX_FOR_RANKING) {
            rank(rows, order, from, to, scratch);
            return;
        }
        Long[] boxed = Arrays.stream(order, from, to).boxed().toArray(Long[]::new);
        Arrays.sort(boxed, Comparator.comparing(row -> rows.text(row.intValue())));
        for (int i = from; i < to; i++) {
            order[i] = boxed[i - from];
        }
    }

    /** Compares every pair, and counts above each row number how many go before it. */
    private static void rank(Rows<?> rows, long[] order, int from, int to, long[] scratch) {
        for (int i = from; i < to; i++) {
            long entry = order[i];
            for (int earlier = from; earlier < i; earlier++) {
                long overtakes = isBefore(rows, entry, scratch[earlier]) * ONE_PLACE;
                scratch[earlier] += overtakes;
                entry += ONE_PLACE - overtakes;
            }
            scratch[i] = entry;
        }
        for (int i = from; i < to; i++) {
            order[from + (int) (scratch[i] / ONE_PLACE)] = (int) scratch[i];
        }
    }

    /** 1 if the first row's key is less than the second's, else 0. */
    private static int isBefore(Rows<?> rows, long row, long other) {
        return rows.text((int) row).compareTo(rows.text((int) other)) >>> 31;
    }
}
