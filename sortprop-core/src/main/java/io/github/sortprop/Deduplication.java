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
 */
final class Deduplication {

    /** 2^32 divided by the golden ratio, which spreads a hash code into its top bits. */
    static final int SPREAD = 0x9E3779B9;

    private Deduplication() {}

    static <T> List<T> run(Rows<T> rows, boolean sorted, Keep keep, int threshold) {
        // One array holds in turn the hashes, the leaders and the rows that stay.
        int[] list = new int[rows.size()];
        if (list.length <= FewRows.MAX) {
            return sorted
                    ? rows.toList(list, InsertionSort.select(rows, keep, list))
                    : rows.toListInInputOrder(list, FewRows.select(rows, keep, list));
        }
        int count = sorted ? AscendingScan.select(rows, null, keep, list) : -1;
        if (count >= 0) {
            return rows.toListInInputOrder(list, count);
        }
        return sorted && InsertionSort.beatsHashing(rows)
                ? rows.toList(list, InsertionSort.selectPacked(rows, keep, list))
                : byHashing(rows, sorted, keep, threshold, list);
    }

    private static <T> List<T> byHashing(Rows<T> rows, boolean sorted, Keep keep, int threshold, int[] list) {
        int size = list.length;
        for (int row = 0; row < size; row++) {
            list[row] = rows.hash(row) * SPREAD;
        }
        Workspace workspace = new Workspace();
        HashSort fallback = new HashSort(list, workspace, sorted);
        int count = IndexTable.lead(list, threshold, fallback) + fallback.lead();

        if (count < size) {
            int[] colliding = Selection.findColliding(rows, list, size - count);
            if (sorted && colliding.length > size / 4) {
                // Settling so many would sort most keys twice.
                return bySortingAlone(rows, keep, list, workspace);
            }
            if (colliding.length > 0) {
                Selection.settle(rows, list, colliding, workspace);
            }
            count = Selection.compact(list, keep);
        }
        if (!sorted) {
            return rows.toListInInputOrder(list, count);
        }
        KeySort.sort(rows, list, count, workspace);
        return rows.toList(list, count);
    }

    private static <T> List<T> bySortingAlone(Rows<T> rows, Keep keep, int[] list, Workspace workspace) {
        Arrays.setAll(list, row -> row);
        KeySort.sort(rows, list, list.length, workspace);
        return rows.toList(list, AscendingScan.select(rows, list, keep, list));
    }
}
