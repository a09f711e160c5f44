package io.github.sortprop;

import java.util.function.BinaryOperator;
import java.util.function.Function;

/**
 * Looks each row's key up once. A new key's row moves down to the next free place, which the table remembers, and a repeat
 * is folded into the row that is there.
 *
 * <p>The two loops share no code on purpose. One loop for both, or a method for the look-up, is a fifth slower: the JIT then
 * reloads the table for each row, or does not inline it.
 */
final class OnePass {

    private OnePass() {}

    /** Returns false if it stopped at a key that has no place. The rows that it has not reached then stay. */
    static <T> boolean fold(Rows<T> rows, IndexTable table, BinaryOperator<T> merge) {
        return rows.keyFunction == null
                ? foldProperties(rows, table, merge == Rows.KEEP_LAST)
                : foldByFunction(rows, rows.keyFunction, table, merge);
    }

    private static boolean foldProperties(Rows<?> rows, IndexTable table, boolean keepsLast) {
        Object[] elements = rows.elements;
        int[] slots = table.slots;
        int mask = table.indexMask;
        int capacity = table.capacity();
        int size = rows.size();
        int count = 0;
        int row = 0;
        pass:
        for (; row < size; row++) {
            String key = rows.propertyKey(elements[row], row);
            int hash = key.hashCode() * Deduplication.SPREAD;
            int tag = hash * (mask + 1);
            int slot = IndexTable.firstSlot(hash, slots);
            for (int probes = 1, entry; (entry = slots[slot]) != 0; probes++) {
                int index = (entry & mask) - 1;
                if ((entry & ~mask) == tag && key.equals(rows.propertyKey(elements[index], index))) {
                    if (keepsLast) {
                        elements[index] = elements[row];
                    }
                    continue pass;
                } else if (probes == IndexTable.MAX_PROBES) {
                    break pass;
                }
                slot = IndexTable.nextSlot(slot, slots);
            }
            if (count == capacity) {
                break;
            } else if (count != row) {
                elements[count] = elements[row];
            }
            slots[slot] = tag | ++count;
        }
        rows.remove(count, row);
        return row == size;
    }

    private static <T> boolean foldByFunction(
            Rows<T> rows, Function<? super T, ?> keyFunction, IndexTable table, BinaryOperator<T> merge) {
        Object[] elements = rows.elements;
        int[] slots = table.slots;
        int mask = table.indexMask;
        int capacity = table.capacity();
        Object[] keys = rows.keysWithRoomFor(capacity + 1);
        int keyed = rows.keyed;
        int size = rows.size();
        int count = 0;
        pass:
        for (int row = 0; row < size; row++) {
            Object key = row < keyed ? keys[row] : rows.takeKey(keyFunction, elements[row], row);
            int hash = AnyKey.hash(key);
            int tag = hash * (mask + 1);
            int slot = IndexTable.firstSlot(hash, slots);
            int entry;
            for (int probes = 1; (entry = slots[slot]) != 0; probes++) {
                int index = (entry & mask) - 1;
                if ((entry & ~mask) == tag && AnyKey.areEqual(key, keys[index])) {
                    rows.fold(row, index, merge);
                    continue pass;
                } else if (probes == IndexTable.MAX_PROBES) {
                    break;
                }
                slot = IndexTable.nextSlot(slot, slots);
            }
            // A key with no place is kept too, since the function must not run again.
            keys[count] = key;
            if (count != row) {
                elements[count] = elements[row];
            }
            if (entry != 0 || count == capacity) {
                rows.remove(count + 1, row + 1);
                return false;
            }
            slots[slot] = tag | ++count;
        }
        rows.remove(count, size);
        return true;
    }
}
