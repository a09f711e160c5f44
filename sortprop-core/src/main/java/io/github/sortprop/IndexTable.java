package io.github.sortprop;

/**
 * Drops repeats with an open-addressed table of row numbers.
 *
 * <p>The top bits of a key's spread hash choose the slot. The slot's {@code int} holds the other bits of the hash and
 * the row number, so a probe that passes another key touches no {@code String}. The table is sized once, and is at most
 * half full.
 *
 * <p>It gives up when the distinct keys pass the threshold, or when one look-up runs longer than chance explains, which
 * means that the hashes were chosen to collide. Sorting then finishes the job.
 */
final class IndexTable {

    /** 2^32 divided by the golden ratio. */
    static final int SPREAD = 0x9E3779B9;

    /** At half load, random hashes make a run this long less than once in a billion look-ups. */
    static final int MAX_PROBES = 128;

    private static final int PROBES_PER_FAILED_EQUALS = 16;
    private static final int MAX_KEYS = 1 << 29;
    private static final int FLOODED = Integer.MIN_VALUE;

    private IndexTable() {}

    /**
     * Drops as many repeats as the table can, keeping insertion order.
     *
     * @return the row from which repeats may remain, and which repeat no earlier row; the number of rows if none can
     */
    static int dropRepeats(Rows<?> rows, Keep keep, int threshold) {
        int size = rows.size();
        int capacity = Math.min(size, Math.min(threshold, MAX_KEYS));
        if (capacity == 0) {
            return 0;
        }
        int[] slots = new int[slotCount(capacity)];
        int kept = 0;
        for (int row = 0; row < size; row++) {
            Object key = rows.key(row);
            int hash = key.hashCode() * SPREAD;
            int found = find(slots, rows, key, hash);
            if (found >= 0) {
                if (keep == Keep.LAST) {
                    rows.move(row, found);
                }
            } else if (found == FLOODED || kept == capacity) {
                rows.remove(kept, row);
                // With much left to do, sorting the table's rows too is cheaper than a look-up for each other row.
                return found != FLOODED && size - row <= kept ? dropKnown(slots, rows, kept, keep) : 0;
            } else {
                if (kept != row) {
                    rows.move(row, kept);
                }
                slots[~found] = hash * slots.length + ++kept;
            }
        }
        rows.remove(kept, size);
        return kept;
    }

    private static int slotCount(int capacity) {
        return Integer.highestOneBit(2 * capacity - 1) << 1;
    }

    /** Drops the later rows that the full table knows, so that passing the threshold wastes none of its work. */
    private static int dropKnown(int[] slots, Rows<?> rows, int from, Keep keep) {
        int size = rows.size();
        int kept = from;
        for (int row = from; row < size; row++) {
            Object key = rows.key(row);
            int found = find(slots, rows, key, key.hashCode() * SPREAD);
            if (found == FLOODED) {
                rows.remove(kept, row);
                return 0;
            } else if (found < 0) {
                rows.move(row, kept++);
            } else if (keep == Keep.LAST) {
                rows.move(row, found);
            }
        }
        rows.remove(kept, size);
        return from;
    }

    /** Returns the row that has the key, else the complement of the free slot for it, else {@link #FLOODED}. */
    private static int find(int[] slots, Rows<?> rows, Object key, int hash) {
        int mask = slots.length - 1;
        int slot = hash >>> Integer.numberOfLeadingZeros(mask);
        int tag = hash * slots.length;
        // The first slot settles most look-ups, and is measurably cheaper outside a loop.
        int entry = slots[slot & mask];
        if (entry == 0) {
            return ~slot;
        }
        if ((entry & ~mask) == tag && key.equals(rows.key((entry & mask) - 1))) {
            return (entry & mask) - 1;
        }
        int probes = 1;
        while ((entry = slots[++slot & mask]) != 0) {
            if ((entry & ~mask) == tag) {
                if (key.equals(rows.key((entry & mask) - 1))) {
                    return (entry & mask) - 1;
                }
                probes += PROBES_PER_FAILED_EQUALS;
            }
            if (++probes >= MAX_PROBES) {
                return FLOODED;
            }
        }
        return ~(slot & mask);
    }
}
