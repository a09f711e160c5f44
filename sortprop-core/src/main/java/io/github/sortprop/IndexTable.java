package io.github.sortprop;

/**
 * Finds leaders with an open-addressed table of row numbers, which is sized once and at most a third full.
 *
 * <p>The top bits of a hash choose the slot, which holds the low bits and a row. Meeting a free slot or one with the same
 * bits is one case, settled by arithmetic, so only a clash of different hashes costs a branch. A hash that finds no place,
 * because the table has met its threshold or the hashes were chosen to crowd, never will: its rows go to {@link HashSort}.
 */
final class IndexTable {

    static final int MAX_PROBES = 32;

    private static final int SLOTS_PER_KEY = 3;
    private static final int MAX_KEYS = 1 << 28;

    private IndexTable() {}

    /** Replaces each hash by its row's leader, or hands the row to the fallback. Returns how many leaders it found. */
    static int lead(int[] hashes, int threshold, HashSort fallback) {
        int capacity = Math.min(hashes.length, Math.min(threshold, MAX_KEYS));
        int[] slots = new int[Math.max(1, SLOTS_PER_KEY * capacity)];
        int rowMask = -1 >>> Integer.numberOfLeadingZeros(hashes.length);
        int room = capacity;
        for (int row = 0; row < hashes.length; row++) {
            int hash = hashes[row];
            int own = hash * (rowMask + 1) | (row + 1);
            int slot = (int) ((Integer.toUnsignedLong(hash) * slots.length) >>> Integer.SIZE);
            if (isAnother(slots[slot], own, rowMask)) {
                slot = probe(slots, slot, own, rowMask);
            }
            int entry = slot < 0 ? 0 : slots[slot];
            int onesIfFree = ~onesUnlessZero(entry);
            if ((slot | (room + onesIfFree)) < 0) {
                fallback.add(row, hash);
            } else {
                entry |= own & onesIfFree;
                slots[slot] = entry;
                hashes[row] = (entry & rowMask) - 1;
                room += onesIfFree;
            }
        }
        return capacity - room;
    }

    /** Returns the next slot that is free or has this hash, or -1. */
    private static int probe(int[] slots, int start, int own, int rowMask) {
        int slot = start;
        for (int probes = 1; probes < MAX_PROBES; probes++) {
            slot = slot + 1 == slots.length ? 0 : slot + 1;
            if (!isAnother(slots[slot], own, rowMask)) {
                return slot;
            }
        }
        return -1;
    }

    private static boolean isAnother(int entry, int own, int rowMask) {
        return ((entry ^ own) & ~rowMask & onesUnlessZero(entry)) != 0;
    }

    private static int onesUnlessZero(int value) {
        return (value | -value) >> 31;
    }
}
