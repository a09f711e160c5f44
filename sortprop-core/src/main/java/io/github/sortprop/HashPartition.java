package io.github.sortprop;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The fallback: gives each row its <em>leader</em>, the first row with its key, with 8 bytes a row where a table for all of
 * them would take 16. It splits the rows by the top bits of their hashes into parts that fit the table it has. With a table
 * for 8,192 keys, 100,000 rows go into 32 parts of about 3,100. Equal keys meet in one part, in the input's order.
 *
 * <p>So many keys are seldom in the cache. Hashing and comparing them are therefore passes of their own, in which the
 * processor fetches many at once.
 */
final class HashPartition {

    private HashPartition() {}

    /** Returns null if hashes crowd even here. */
    static int @Nullable [] leaders(Rows<?> rows, IndexTable table) {
        // Holds each row's hash, and then its leader.
        int[] cells = new int[rows.size()];
        for (int row = 0; row < cells.length; row++) {
            cells[row] = AnyKey.hash(rows.key(row));
        }
        // Enough parts that the average one takes at most half of the table's capacity.
        int shift = Integer.numberOfLeadingZeros(cells.length / (table.capacity() / 2) | 1);
        int[] ends = new int[1 << (Integer.SIZE - shift)];
        int[] order = sortIntoParts(cells, shift, ends);
        for (int part = 0; part < ends.length; part++) {
            if (!leadByHash(table, cells, order, part == 0 ? 0 : ends[part - 1], ends[part])) {
                return null;
            }
        }
        Arrays.fill(order, 0);
        return compareKeys(rows, cells, order) ? cells : null;
    }

    private static int[] sortIntoParts(int[] hashes, int shift, int[] ends) {
        for (int hash : hashes) {
            ends[hash >>> shift]++;
        }
        for (int part = 0, start = 0; part < ends.length; part++) {
            int length = ends[part];
            ends[part] = start;
            start += length;
        }
        int[] order = new int[hashes.length];
        for (int row = 0; row < hashes.length; row++) {
            order[ends[hashes[row] >>> shift]++] = row;
        }
        return order;
    }

    private static boolean leadByHash(IndexTable table, int[] cells, int[] order, int from, int to) {
        Arrays.fill(table.slots, 0);
        for (int at = from; at < to; at++) {
            int row = order[at];
            // A part's hashes share their top bits, so they are spread again.
            cells[row] = table.putIfAbsent(cells[row] * Deduplication.SPREAD, row);
            if (cells[row] == IndexTable.NO_PLACE) {
                return false;
            }
        }
        return true;
    }

    /** Different keys with one hash form a chain of leaders, which takes no more memory. 0 ends a chain. */
    private static boolean compareKeys(Rows<?> rows, int[] leaders, int[] next) {
        for (int row = 0; row < leaders.length; row++) {
            for (int probes = 1;
                    leaders[row] != row && !AnyKey.areEqual(rows.key(row), rows.key(leaders[row]));
                    probes++) {
                if (probes == IndexTable.MAX_PROBES) {
                    return false;
                } else if (next[leaders[row]] == 0) {
                    next[leaders[row]] = row;
                }
                leaders[row] = next[leaders[row]];
            }
        }
        return true;
    }
}
