package io.github.sortprop;

/**
 * Finds leaders in one pass, while the distinct keys are few. Nearly every row then repeats, or the input is short, so the
 * processor predicts the branches, and hashing all rows first would only walk the keys twice.
 *
 * <p>Its small table has {@link IndexTable}'s layout. It gives up early on input that is mostly distinct.
 */
final class FewKeys {

    static final int GAVE_UP = -1;

    private static final int MAX_KEYS = 128;
    private static final int SLOTS_PER_KEY = 4;
    private static final int MAX_PROBES = 8;

    /** So many keys may come at once. After them, at most every second row may bring a new one. */
    private static final int HEAD_START = 16;

    private FewKeys() {}

    /** Writes each row's leader, whose key is the same for certain, and returns how many leaders there are. */
    static int lead(Rows<?> rows, int[] leaders) {
        int[] slots = new int[SLOTS_PER_KEY * Math.min(leaders.length, MAX_KEYS)];
        int rowMask = IndexTable.rowMask(leaders.length);
        int count = 0;
        for (int row = 0; row < leaders.length; row++) {
            Object key = rows.key(row);
            int hash = rows.hashOf(key) * Deduplication.SPREAD;
            int tag = hash * (rowMask + 1);
            int slot = IndexTable.slotOf(hash, slots.length);
            int entry;
            for (int probes = 1; (entry = slots[slot]) != 0; probes++) {
                if ((entry & ~rowMask) == tag && rows.hasKey((entry & rowMask) - 1, key)) {
                    break;
                }
                if (probes == MAX_PROBES) {
                    return GAVE_UP;
                }
                slot = slot + 1 == slots.length ? 0 : slot + 1;
            }
            if (entry == 0) {
                if (++count > Math.min(MAX_KEYS, HEAD_START + row / 2 + 1)) {
                    return GAVE_UP;
                }
                entry = tag | (row + 1);
                slots[slot] = entry;
            }
            leaders[row] = (entry & rowMask) - 1;
        }
        return count;
    }
}
