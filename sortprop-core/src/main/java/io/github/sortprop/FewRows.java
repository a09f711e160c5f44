package io.github.sortprop;

/** A handful of rows are compared with each other directly, since setting up anything cleverer would cost more. */
final class FewRows {

    static final int MAX = 6;

    private FewRows() {}

    /** Lists the rows that stay, in insertion order, and returns their count. */
    static int select(Rows<?> rows, Keep keep, int[] kept) {
        int count = 0;
        for (int row = 0; row < kept.length; row++) {
            int hash = rows.hash(row);
            int at = 0;
            while (at < count && !(rows.hash(kept[at]) == hash && rows.haveSameKey(row, kept[at]))) {
                at++;
            }
            if (at == count) {
                kept[count++] = row;
            } else if (keep == Keep.LAST) {
                kept[at] = row;
            }
        }
        return count;
    }
}
