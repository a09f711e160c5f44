package io.github.sortprop;

import java.util.Arrays;

/**
 * The fallback: finds the leaders of the rows that the table had no place for, with 4 bytes a row where a larger table
 * would take 12. It sorts their numbers by the top bits of their hashes into parts, each of which fits the same table.
 *
 * <pre>
 * an unplaced row's cell: | 1 | its hash, less the lowest bit |      a leader is never negative
 * </pre>
 *
 * With a table for 8,192 keys, 90,000 unplaced rows go into 32 parts of about 2,800, by five bits. Equal keys meet in one
 * part, in the input's order.
 */
final class HashPartition {

    /** Fewer rows past the threshold than this would save less memory than the parts take. */
    static final int MIN_ROWS = 32;

    /** Even under a lower threshold the table has room for this many, or there would be too many parts. */
    private static final int MIN_CAPACITY = 1024;

    private static final int SIGN = Integer.SIZE - 1;

    private HashPartition() {}

    static int unplaced(int hash) {
        return hash >>> 1 | Integer.MIN_VALUE;
    }

    /** Replaces each hash by its row's leader, and returns how many leaders it found. */
    static int leadWithin(int threshold, int[] hashes) {
        int size = hashes.length;
        int limit = size - threshold < MIN_ROWS ? size : threshold;
        IndexTable table = new IndexTable(size, Math.max(limit, Math.min(size / 2, MIN_CAPACITY)));
        if (size / 4 > limit && overflowsAtOnce(hashes, limit, table)) {
            // Looking each later row up in the full table would cost more than that table has found.
            for (int row = 0; row < size; row++) {
                hashes[row] = unplaced(hashes[row]);
            }
            return leadUnplaced(hashes, size, table);
        }
        IndexTable.Placement placed = table.lead(hashes, limit);
        return placed.leaders() + (placed.unplacedRows() == 0 ? 0 : leadUnplaced(hashes, placed.unplacedRows(), table));
    }

    private static boolean overflowsAtOnce(int[] hashes, int limit, IndexTable table) {
        boolean overflows =
                table.lead(Arrays.copyOf(hashes, limit + limit / 4 + 1), limit).unplacedRows() > 0;
        table.clear();
        return overflows;
    }

    private static int leadUnplaced(int[] hashes, int count, IndexTable table) {
        // Enough parts that the average one fills at most half of the table.
        int partBits = Integer.SIZE - Integer.numberOfLeadingZeros((count - 1) / Math.max(1, table.capacity() / 2));
        int shift = SIGN - partBits;
        int partMask = (1 << partBits) - 1;
        int[] ends = new int[partMask + 1];
        // Just past the threshold, nearly all rows come before the first unplaced one.
        int first = 0;
        while (hashes[first] >= 0) {
            first++;
        }
        for (int row = first; row < hashes.length; row++) {
            ends[(hashes[row] >>> shift) & partMask] += hashes[row] >>> SIGN;
        }
        for (int part = 0, start = 0; part < ends.length; part++) {
            int length = ends[part];
            ends[part] = start;
            start += length;
        }
        // A row that has its leader goes to a spare cell at the end, which saves a branch.
        int[] order = new int[count + 1];
        for (int row = first; row < hashes.length; row++) {
            int hash = hashes[row];
            int part = (hash >>> shift) & partMask;
            order[count + ((ends[part] - count) & (hash >> SIGN))] = row;
            ends[part] += hash >>> SIGN;
        }
        int found = 0;
        for (int part = 0; part < ends.length; part++) {
            found += table.leadPart(hashes, order, part == 0 ? 0 : ends[part - 1], ends[part], 1 + partBits);
        }
        return found;
    }
}
