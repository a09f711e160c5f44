package io.github.sortprop;

/** Sorted rows need one comparison each. Other input shows itself within a few rows. */
final class AscendingScan {

    private AscendingScan() {}

    /** Drops repeats for as long as the keys ascend, and returns whether all do. Takes at least one row. */
    static boolean fold(Rows<?> rows, Keep keep) {
        int size = rows.size();
        String previous = rows.text(0);
        int count = 1;
        int row = 1;
        for (; row < size; row++) {
            String key = rows.text(row);
            int comparison = previous.compareTo(key);
            if (comparison > 0) {
                break;
            } else if (comparison < 0) {
                rows.move(row, count++);
                previous = key;
            } else if (keep == Keep.LAST) {
                rows.move(row, count - 1);
            }
        }
        rows.remove(count, row);
        return row == size;
    }
}
