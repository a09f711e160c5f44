package io.github.sortprop;

import java.util.Arrays;

/**
 * Finds leaders by hashes alone, in an open-addressed table of row numbers that is sized once and at most a third full.
 *
 * <pre>
 * slot: | tag: the hash's low bits | row + 1, in as few bits as the input needs |      0 is free
 * </pre>
 *
 * The hash's top bits choose the slot. Among 200 rows, which need 8 bits, row 5 with the hash {@code 0x80ABCDEF} writes
 * {@code 0xABCDEF06} into the middle slot, and a later row with that hash reads its leader there. A free slot and one with
 * the same tag are one case, settled by arithmetic, so only a clash of different hashes costs a branch.
 *
 * <p>A hash that finds no place, because the table is full or the hashes were chosen to crowd, never will.
 */
final class IndexTable {

    static final int MAX_PROBES = 32;

    private static final int SLOTS_PER_KEY = 3;
    private static final int MAX_KEYS = 1 << 28;
    private static final int NO_PLACE = -1;

    record Placement(int leaders, int unplacedRows) {}

    private final int[] slots;
    private final int rowMask;

    IndexTable(int rows, int capacity) {
        slots = new int[Math.max(1, SLOTS_PER_KEY * Math.min(capacity, MAX_KEYS))];
        rowMask = rowMask(rows);
    }

    static int rowMask(int rows) {
        return -1 >>> Integer.numberOfLeadingZeros(rows);
    }

    static int slotOf(int hash, int slots) {
        return (int) ((Integer.toUnsignedLong(hash) * slots) >>> Integer.SIZE);
    }

    void clear() {
        Arrays.fill(slots, 0);
    }

    int capacity() {
        return slots.length / SLOTS_PER_KEY;
    }

    /**
     * Replaces each hash by its row's leader, or by {@link HashPartition#unplaced}.
     *
     * @param limit how many leaders it may take
     */
    Placement lead(int[] hashes, int limit) {
        int room = Math.min(limit, capacity());
        int left = room;
        int unplaced = 0;
        for (int row = 0; row < hashes.length; row++) {
            int hash = hashes[row];
            int own = hash * (rowMask + 1) | (row + 1);
            int slot = find(hash, own);
            int entry = slot < 0 ? 0 : slots[slot];
            int onesIfFree = ~onesUnlessZero(entry);
            if ((slot | (left + onesIfFree)) < 0) {
                hashes[row] = HashPartition.unplaced(hash);
                unplaced++;
            } else {
                entry |= own & onesIfFree;
                slots[slot] = entry;
                hashes[row] = (entry & rowMask) - 1;
                left += onesIfFree;
            }
        }
        return new Placement(room - left, unplaced);
    }

    /**
     * Forgets all rows, and does the same for one part's. Those that have no place even here follow the first of them, so that
     * comparing the keys tells them apart.
     *
     * @param sharedBits how many top bits the part's hashes have in common
     * @return how many leaders it found
     */
    int leadPart(int[] hashes, int[] order, int from, int to, int sharedBits) {
        clear();
        int left = capacity();
        int firstUnplaced = NO_PLACE;
        for (int at = from; at < to; at++) {
            int row = order[at];
            int hash = hashes[row];
            int own = hash * (rowMask + 1) | (row + 1);
            int slot = find(hash << sharedBits, own);
            int entry = slot < 0 ? 0 : slots[slot];
            int onesIfFree = ~onesUnlessZero(entry);
            if ((slot | (left + onesIfFree)) < 0) {
                firstUnplaced = firstUnplaced == NO_PLACE ? row : firstUnplaced;
                hashes[row] = firstUnplaced;
            } else {
                entry |= own & onesIfFree;
                slots[slot] = entry;
                hashes[row] = (entry & rowMask) - 1;
                left += onesIfFree;
            }
        }
        return capacity() - left + (firstUnplaced == NO_PLACE ? 0 : 1);
    }

    /** Returns the first slot that is free or has this tag. */
    private int find(int hash, int own) {
        int slot = slotOf(hash, slots.length);
        return clash(slots[slot], own) != 0 ? probe(slot, own) : slot;
    }

    private int probe(int start, int own) {
        int slot = start;
        for (int probes = 1; probes < MAX_PROBES; probes++) {
            slot = slot + 1 == slots.length ? 0 : slot + 1;
            if (clash(slots[slot], own) == 0) {
                return slot;
            }
        }
        return NO_PLACE;
    }

    /** Zero if the slot is free or has the same tag. */
    private int clash(int entry, int own) {
        return (entry ^ own) & ~rowMask & onesUnlessZero(entry);
    }

    private static int onesUnlessZero(int value) {
        return (value | -value) >> (Integer.SIZE - 1);
    }
}
