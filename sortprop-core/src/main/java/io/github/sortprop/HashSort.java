package io.github.sortprop;

/** The fallback: finds the leaders of the rows that the table had no place for, by sorting their hashes. */
final class HashSort {

    private static final int ROW_BITS = 31;
    private static final int ROW_MASK = Integer.MAX_VALUE;

    /** Sorting this many bits more than tell the rows apart misleads under one row in a hundred, and saves a pass. */
    private static final int SPARE_BITS = 7;

    private final int[] leaders;
    private final Workspace workspace;
    private final boolean keysAreSortedNext;
    private int count;

    HashSort(int[] leaders, Workspace workspace, boolean keysAreSortedNext) {
        this.leaders = leaders;
        this.workspace = workspace;
        this.keysAreSortedNext = keysAreSortedNext;
    }

    /** Takes rows in ascending order. */
    void add(int row, int hash) {
        if (count == 0) {
            // The sort of the keys may need room for every row, and should not have to ask again.
            workspace.reserve(keysAreSortedNext ? leaders.length : leaders.length - row);
        }
        workspace.entries[count++] = Integer.toUnsignedLong(hash) << ROW_BITS | row;
    }

    /** Returns how many leaders it found. */
    int lead() {
        if (count == 0) {
            return 0;
        }
        long[] entries = workspace.entries;
        long sortedBits = -1L << (ROW_BITS + Math.max(0, Integer.numberOfLeadingZeros(count) - SPARE_BITS));
        for (int i = 0; i < count; i++) {
            entries[i] &= sortedBits | ROW_MASK;
        }
        new RadixSort(workspace.scratch).sort(entries, 0, count, ROW_BITS);

        long leader = entries[0];
        int found = 1;
        for (int i = 0; i < count; i++) {
            long entry = entries[i];
            long onesIfNewHash = -((entry ^ leader) >>> ROW_BITS) >> 63;
            leader ^= (entry ^ leader) & onesIfNewHash;
            leaders[(int) entry & ROW_MASK] = (int) leader & ROW_MASK;
            found -= (int) onesIfNewHash;
        }
        return found;
    }
}
