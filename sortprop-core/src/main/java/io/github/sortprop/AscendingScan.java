package io.github.sortprop;

import java.util.Objects;
import java.util.function.BinaryOperator;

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

    /** The same for {@code Long} keys, since ids often come in their order. It takes each key only when it gets there. */
    static <T> boolean foldIds(Rows<T> rows, BinaryOperator<T> merge, int firstRoom) {
        Object[] keys = rows.keysWithRoomFor(firstRoom);
        boolean ascend = true;
        int count = 0;
        int row = 0;
        for (long previous = 0; ascend && row < rows.size(); row++) {
            Object key = rows.takeKey(Objects.requireNonNull(rows.keyFunction), rows.elements[row], row);
            if (key instanceof Long id && count > 0 && id == previous) {
                rows.fold(row, count - 1, merge);
                continue;
            }
            keys = count < keys.length ? keys : rows.keysWithRoomFor(Math.min(count, rows.size() / 4) * 4 + 4);
            keys[count] = key;
            rows.elements[count++] = rows.elements[row];
            ascend = key instanceof Long id && (count == 1 || id > previous);
            previous = ascend ? (Long) key : 0;
        }
        rows.remove(count, row);
        return ascend;
    }
}
