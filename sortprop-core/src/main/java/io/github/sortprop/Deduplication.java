package io.github.sortprop;

import java.util.Arrays;
import java.util.List;

/**
 * The steps of one call.
 *
 * <p>Whether a row repeats cannot be predicted, and its key is often not in the cache. A loop that hashes, looks up and
 * compares pays for both on every row. So each of those is a pass of its own with next to no branches, in which the
 * processor works on many rows at once. The hashes alone give each row a <em>leader</em>: the first row that probably has
 * its key, which may be itself. Only then are keys compared, and only those of followers.
 * While the keys are few, {@link FewKeys} does better in one pass.
 */
final class Deduplication {

    /** 2^32 divided by the golden ratio, which spreads a hash code into its top bits. */
    static final int SPREAD = 0x9E3779B9;

    /** Stands for the count of leaders where so many keys collide that sorting all of them is cheaper. */
    private static final int SORT_INSTEAD = -1;

    private Deduplication() {}

    static <T> List<T> run(Rows<T> rows, boolean sorted, Keep keep, int threshold) {
        // One array holds in turn the hashes, the leaders and the rows that stay.
        int[] list = new int[rows.size()];
        if (sorted) {
            return sorted(rows, keep, threshold, list);
        }
        int count = lead(rows, list, threshold, false);
        if (count < list.length) {
            Selection.compact(list, count, keep);
        }
        return rows.toListInInputOrder(list, count);
    }

    /** Gives each row the first one with its key. */
    static int[] leaders(Rows<?> rows, int threshold) {
        int[] leaders = new int[rows.size()];
        lead(rows, leaders, threshold, false);
        return leaders;
    }

    private static <T> List<T> sorted(Rows<T> rows, Keep keep, int threshold, int[] list) {
        if (list.length <= InsertionSort.MAX_UNPACKED) {
            return rows.toList(list, InsertionSort.select(rows, keep, list));
        }
        int count = AscendingScan.select(rows, null, keep, list);
        if (count >= 0) {
            return rows.toListInInputOrder(list, count);
        }
        if (InsertionSort.beatsHashing(rows)) {
            return rows.toList(list, InsertionSort.selectPacked(rows, keep, list));
        }
        count = lead(rows, list, threshold, true);
        if (count == SORT_INSTEAD) {
            Arrays.setAll(list, row -> row);
            KeySort.sort(rows, list, list.length);
            return rows.toList(list, AscendingScan.select(rows, list, keep, list));
        }
        Selection.compact(list, count, keep);
        KeySort.sort(rows, list, count);
        return rows.toList(list, count);
    }

    /** Writes each row's leader, and returns how many leaders there are. */
    private static int lead(Rows<?> rows, int[] list, int threshold, boolean sortedNext) {
        int count = FewKeys.lead(rows, list);
        if (count != FewKeys.GAVE_UP) {
            return count;
        }
        for (int row = 0; row < list.length; row++) {
            list[row] = rows.hash(row) * SPREAD;
        }
        count = HashPartition.leadWithin(threshold, list);
        if (count < list.length) {
            int[] colliding = Selection.findColliding(rows, list, list.length - count);
            if (sortedNext && colliding.length > list.length / 4) {
                return SORT_INSTEAD;
            }
            if (colliding.length > 0) {
                count += Selection.settle(rows, list, colliding);
            }
        }
        return count;
    }
}
