package io.github.sortprop;

/**
 * The fallback for insertion order: finds repeats by sorting hash codes instead of looking them up.
 *
 * <p>Sorting {@code hash, row} pairs gives each row its leader, the first row with its hash. A follower whose key equals
 * its leader's is a repeat. The others merely collide, and {@link KeySort} settles those by their characters, so chosen
 * hashes cost no more than a sort.
 *
 * <p>Whether a row repeats cannot be predicted, so the loops use arithmetic where a branch would be natural. That also
 * lets the processor wait for many keys from memory at once.
 */
final class HashSort {

    private static final int ROW_BITS = 31;
    private static final long ROW_MASK = (1L << ROW_BITS) - 1;

    private final Rows<?> rows;
    private final int from;
    private final long[] entries;
    private final long[] scratch;

    /** At {@code row - from}: the first row with that row's hash, and in the end the first with its key. */
    private final int[] leaders;

    private HashSort(Rows<?> rows, int from) {
        this.rows = rows;
        this.from = from;
        entries = new long[rows.size() - from];
        scratch = new long[entries.length];
        leaders = new int[entries.length];
    }

    /** Drops the repeats among the rows from {@code from} on, keeping insertion order. */
    static void dropRepeats(Rows<?> rows, int from, Keep keep) {
        HashSort sort = new HashSort(rows, from);
        sort.leadByHash();
        int followers = sort.listFollowers();
        if (followers > 0) {
            sort.leadByKey(sort.listColliding(followers));
            sort.compact(keep);
        }
    }

    private void leadByHash() {
        for (int i = 0; i < entries.length; i++) {
            entries[i] = Integer.toUnsignedLong(rows.key(from + i).hashCode()) << ROW_BITS | (from + i);
        }
        new RadixSort(scratch).sort(entries, 0, entries.length, ROW_BITS);
        long leader = entries[0];
        for (long entry : entries) {
            long onesIfNewHash = -((entry ^ leader) >>> ROW_BITS) >> 63;
            leader ^= (entry ^ leader) & onesIfNewHash;
            leaders[(int) (entry & ROW_MASK) - from] = (int) (leader & ROW_MASK);
        }
    }

    private int listFollowers() {
        int count = 0;
        for (int i = 0; i < leaders.length; i++) {
            entries[count] = (long) from + i;
            count += follows(i);
        }
        return count;
    }

    private int listColliding(int followers) {
        int count = 0;
        for (int i = 0; i < followers; i++) {
            int row = (int) entries[i];
            if (!rows.key(row).equals(rows.key(leaders[row - from]))) {
                entries[count++] = row;
            }
        }
        return count;
    }

    private void leadByKey(int colliding) {
        KeySort.sort(rows, entries, colliding, scratch, true);
        int leader = 0;
        for (int i = 0; i < colliding; i++) {
            int row = KeySort.row(entries[i]);
            if (!KeySort.repeatsPrevious(entries[i])) {
                leader = row;
            }
            leaders[row - from] = leader;
        }
    }

    private void compact(Keep keep) {
        // At a leader: the row that takes its place. A leader never stands after its followers.
        long[] winners = scratch;
        for (int i = 0; i < leaders.length; i++) {
            winners[keep == Keep.LAST ? leaders[i] - from : i] = (long) from + i;
        }
        int count = 0;
        for (int i = 0; i < leaders.length; i++) {
            entries[count] = winners[i];
            count += 1 - follows(i);
        }
        for (int i = 0; i < count; i++) {
            rows.move((int) entries[i], from + i);
        }
        rows.remove(from + count, rows.size());
    }

    /** 1 if the row at this index has another row as its leader, else 0. */
    private int follows(int index) {
        return (leaders[index] - (from + index)) >>> 31;
    }
}
