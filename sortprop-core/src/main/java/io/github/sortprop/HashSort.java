package io.github.sortprop;

import java.util.HashMap;
import java.util.Map;

/**
 * The fallback past the threshold: finds repeats by sorting hash codes instead of looking them up.
 *
 * <p>Sorting {@code hash, row} pairs gives each row its leader, the first row with its hash. A follower whose key equals
 * its leader's is a repeat. The others merely collide, and {@link KeySort} settles those by their characters, so chosen
 * hashes cost no more than a sort. Keys that are no strings need not have an order, so a {@code HashMap} settles those.
 *
 * <p>Whether a row repeats cannot be predicted, so the loops use arithmetic where a branch would be natural. That also
 * lets the processor wait for many keys from memory at once.
 */
final class HashSort {

    private static final int ROW_BITS = 31;
    private static final long ROW_MASK = (1L << ROW_BITS) - 1;

    private final Rows<?> rows;
    private final int from;
    private final int count;
    private final long[] entries;

    /** At {@code row - from}: the first row with that row's hash, and in the end the first with its key. */
    private final long[] leaders;

    private HashSort(Rows<?> rows, int from, Workspace workspace) {
        this.rows = rows;
        this.from = from;
        count = rows.size() - from;
        entries = workspace.entries;
        leaders = workspace.scratch;
    }

    /** Drops the repeats among the rows from {@code from} on, keeping insertion order. */
    static void dropRepeats(Rows<?> rows, int from, Keep keep, Workspace workspace) {
        HashSort sort = new HashSort(rows, from, workspace);
        sort.leadByHash();
        int followers = sort.listFollowers();
        if (followers > 0) {
            sort.leadByKey(sort.listColliding(followers));
            sort.compact(keep);
        }
    }

    private void leadByHash() {
        for (int i = 0; i < count; i++) {
            entries[i] = Integer.toUnsignedLong(rows.key(from + i).hashCode()) << ROW_BITS | (from + i);
        }
        new RadixSort(leaders).sort(entries, 0, count, ROW_BITS);
        long leader = entries[0];
        for (int i = 0; i < count; i++) {
            long entry = entries[i];
            long onesIfNewHash = -((entry ^ leader) >>> ROW_BITS) >> 63;
            leader ^= (entry ^ leader) & onesIfNewHash;
            leaders[(int) (entry & ROW_MASK) - from] = leader & ROW_MASK;
        }
    }

    private int listFollowers() {
        int followers = 0;
        for (int i = 0; i < count; i++) {
            entries[followers] = (long) from + i;
            followers += follows(i);
        }
        return followers;
    }

    private int listColliding(int followers) {
        int colliding = 0;
        for (int i = 0; i < followers; i++) {

            int row = (int) entries[i];
            if (!rows.key(row).equals(rows.key((int) leaders[row - from]))) {
                entries[colliding++] = row;
            }
        }
        return colliding;
    }

    private void leadByKey(int colliding) {
        if (rows.hasText()) {
            leadBySorting(colliding);
            return;
        }
        Map<Object, Long> firstRows = new HashMap<>();
        for (int i = 0; i < colliding; i++) {
            long row = entries[i];
            leaders[(int) row - from] = firstRows.computeIfAbsent(rows.key((int) row), key -> row);
        }
    }

    private void leadBySorting(int colliding) {
        KeySort.sort(rows, entries, colliding, new long[colliding]);
        int leader = 0;
        for (int i = 0; i < colliding; i++) {
            int row = (int) entries[i];
            if (i == 0 || !rows.key(row).equals(rows.key(leader))) {
                leader = row;
            }
            leaders[row - from] = leader;
        }
    }

    private void compact(Keep keep) {
        if (keep == Keep.LAST) {
            // Each leader comes to name its last follower, which takes its place.
            for (int i = 0; i < count; i++) {
                leaders[(int) leaders[i] - from] = (long) from + i;
            }
        }
        int kept = 0;
        for (int i = 0; i < count; i++) {
            entries[kept] = leaders[i];
            kept += 1 - follows(i);
        }
        for (int i = 0; i < kept; i++) {
            rows.move((int) entries[i], from + i);
        }
        rows.remove(from + kept, rows.size());
    }

    /** 1 if the row at this index has an earlier row as its leader, else 0. */
    private int follows(int index) {
        return ((int) leaders[index] - (from + index)) >>> 31;
    }
}
