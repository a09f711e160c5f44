package io.github.sortprop;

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
        int middle = (from + to) >>> 1;
        sort(rows, order, from, middle, scratch);
        sort(rows, order, middle, to, scratch);
        System.arraycopy(order, from, scratch, from, to - from);
        merge(rows, scratch, from, middle, to, order);
    }

    /** Works from both ends at once, so that two comparisons overlap. Halves of about one size cannot run out. */
    private static void merge(Rows<?> rows, long[] source, int from, int middle, int to, long[] target) {
        int left = from;
        int right = middle;
        int leftEnd = middle - 1;
        int rightEnd = to - 1;
        for (int done = 0; done < middle - from; done++) {
            int rightIsLeast = isBefore(rows, source[right], source[left]);
            int leftIsGreatest = isBefore(rows, source[rightEnd], source[leftEnd]);
            target[from + done] = source[left + ((right - left) & -rightIsLeast)];
            target[to - 1 - done] = source[rightEnd + ((leftEnd - rightEnd) & -leftIsGreatest)];
            right += rightIsLeast;
            left += 1 - rightIsLeast;
            leftEnd -= leftIsGreatest;
            rightEnd -= 1 - leftIsGreatest;
        }
        if ((to - from) % 2 == 1) {
            target[middle] = source[left <= leftEnd ? left : right];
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
