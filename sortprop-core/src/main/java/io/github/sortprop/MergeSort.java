package io.github.sortprop;

/** Sorts row numbers stably by comparing their keys. The JDK sorts primitives by no comparator. */
final class MergeSort {

    private static final int MAX_FOR_INSERTION = 6;

    private MergeSort() {}

    static void sort(Rows<?> rows, long[] order, int from, int to, long[] scratch) {
        if (to - from <= MAX_FOR_INSERTION) {
            insert(rows, order, from, to);
            return;
        }
        int middle = (from + to) >>> 1;
        sort(rows, order, from, middle, scratch);
        sort(rows, order, middle, to, scratch);
        System.arraycopy(order, from, scratch, from, middle - from);
        int left = from;
        int right = middle;
        for (int next = from; left < middle; next++) {
            boolean takeRight = right < to && rows.key((int) order[right]).compareTo(rows.key((int) scratch[left])) < 0;
            order[next] = takeRight ? order[right++] : scratch[left++];
        }
    }

    private static void insert(Rows<?> rows, long[] order, int from, int to) {
        for (int i = from + 1; i < to; i++) {
            long row = order[i];
            String key = rows.key((int) row);
            int place = i;
            while (place > from && key.compareTo(rows.key((int) order[place - 1])) < 0) {
                order[place] = order[place - 1];
                place--;
            }
            order[place] = row;
        }
    }
}
