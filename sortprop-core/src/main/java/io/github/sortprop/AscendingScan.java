package io.github.sortprop;

/** Input that is sorted already needs one comparison a row. Other input shows itself within a few rows. */
final class AscendingScan {

    private AscendingScan() {}

    /** Drops adjacent repeats for as long as the keys ascend, and tells whether they did to the end. */
    static boolean dropRepeats(Rows<?> rows, Keep keep) {
        int size = rows.size();
        if (size == 0) {
            return true;
        }
        String previous = rows.text(0);
        int kept = 1;
        int row = 1;
        for (; row < size; row++) {
            String key = rows.text(row);
            int order = previous.compareTo(key);
            if (order > 0) {
                break;
            } else if (order < 0) {
                if (kept != row) {
                    rows.move(row, kept);
                }
                kept++;
                previous = key;
            } else if (keep == Keep.LAST) {
                rows.move(row, kept - 1);
            }
        }
        rows.remove(kept, row);
        return row == size;
    }
}
