package io.github.sortprop;

/**
 * An open-addressed table from hashes to indexes, at most a quarter full. The caller keeps the keys.
 *
 * <pre>
 * slot: | tag: the hash's low bits | index + 1, in as few bits as the input needs |      0 is free
 * </pre>
 *
 * The hash's top bits choose the slot. Among 200 rows, which need 8 bits, index 5 with the hash {@code 0x80ABCDEF} writes
 * {@code 0xABCDEF06} into the middle slot. Only keys with the same tag can be equal, so a new key is seldom compared.
 */
final class IndexTable {

    /** Random hashes next to never need so many, and chosen ones cannot make a key cost more. */
    static final int MAX_PROBES = 32;

    static final int NO_PLACE = -1;

    private static final int SLOTS_PER_KEY = 4;
    private static final int MAX_CAPACITY = 1 << 28;

    final int[] slots;
    final int indexMask;

    IndexTable(int rows, int capacity) {
        slots = new int[Math.max(1, SLOTS_PER_KEY * Math.min(capacity, MAX_CAPACITY))];
        indexMask = -1 >>> Integer.numberOfLeadingZeros(rows);
    }

    int capacity() {
        return slots.length / SLOTS_PER_KEY;
    }

    static int firstSlot(int hash, int[] slots) {
        return (int) ((Integer.toUnsignedLong(hash) * slots.length) >>> Integer.SIZE);
    }

    static int nextSlot(int slot, int[] slots) {
        return slot + 1 == slots.length ? 0 : slot + 1;
    }

    /** Returns the first index that was put with this tag, which may be the given one, or {@link #NO_PLACE}. */
    int putIfAbsent(int hash, int index) {
        int tag = hash * (indexMask + 1);
        int slot = firstSlot(hash, slots);
        for (int probes = 0; probes < MAX_PROBES; probes++) {
            int entry = slots[slot];
            if (entry == 0) {
                slots[slot] = tag | (index + 1);
                return index;
            } else if ((entry & ~indexMask) == tag) {
                return (entry & indexMask) - 1;
            }
            slot = nextSlot(slot, slots);
        }
        return NO_PLACE;
    }
}
