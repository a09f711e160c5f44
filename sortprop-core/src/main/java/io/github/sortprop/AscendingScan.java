package io.github.sortprop;

import org.jspecify.annotations.Nullable;

/** Sorted rows need one comparison each. Other input shows itself within a few rows. */
final class AscendingScan {

    private AscendingScan() {}

    /**
     * Lists the rows that stay, and returns their count. Returns -1 unless the keys ascend.
     *
     * @param order the rows to scan, which may be {@code kept} itself; null for the input's order
     */
    static int select(Rows<?> rows, int @Nullable [] order, Keep keep, int[] kept) {
        kept[0] = order == null ? 0 : order[0];
        String previous = rows.text(kept[0]);
        int count = 1;
        for (int i = 1; i < rows.size(); i++) {
            int row = order == null ? i : order[i];
            String key = rows.text(row);
            int comparison = previous.compareTo(key);
            if (comparison > 0) {
                return -1;
            } else if (comparison < 0) {
                kept[count++] = row;
                previous = key;
            } else if (keep == Keep.LAST) {
                kept[count - 1] = row;
            }
        }
        return count;
    }
}
