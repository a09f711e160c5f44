package io.github.sortprop;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/**
 * The steps of one call. {@link OnePass} is the usual one, and {@link HashPartition} the fallback. A step that gives up
 * leaves valid rows, with fewer repeats, and the next one starts over on those.
 */
final class Deduplication {

    /** 2^32 divided by the golden ratio, which spreads a hash code into its top bits. */
    static final int SPREAD = 0x9E3779B9;

    /** A call starts with room for at most this many keys whatever its threshold, so that few keys take little memory. */
    private static final int FIRST_CAPACITY = 1024;

    /** The keys of a full table are looked up again, so the first one takes at most this share of a longer input. */
    private static final int FIRST_SHARE = 16;

    /** With fewer rows than this for each key of the threshold, the fallback would save no memory. */
    private static final int ROWS_TO_FALL_BACK = 3;

    /** A scan for ascending ids mostly fails at once, which on fewer rows than this would still show. */
    private static final int ROWS_TO_SCAN = 128;

    private static final int[] FIRST_ROWS =
            IntStream.range(0, InsertionSort.MAX_UNPACKED).toArray();

    private Deduplication() {}

    static <T> List<T> inInsertionOrder(Rows<T> rows, BinaryOperator<T> merge, int threshold) {
        if (!foldByHash(rows, merge, threshold)) {
            foldIntoLeaders(rows, leadersOfColliding(rows), merge);
        }
        return rows.toList();
    }

    static <T> List<T> sorted(Rows<T> rows, Keep keep, int threshold) {
        rows.takeAllKeys();
        if (rows.size() <= InsertionSort.MAX_UNPACKED) {
            int[] order = Arrays.copyOf(FIRST_ROWS, rows.size());
            return rows.toList(order, InsertionSort.select(rows, keep, order));
        }
        if (AscendingScan.fold(rows, keep)) {
            return rows.toList();
        }
        if (InsertionSort.beatsHashing(rows)) {
            int[] order = new int[rows.size()];
            return rows.toList(order, InsertionSort.selectPacked(rows, keep, order));
        }
        boolean distinct = foldByHash(rows, Rows.keeping(keep), threshold);
        int[] order = KeySort.order(rows);
        return rows.toList(order, distinct ? order.length : InsertionSort.select(rows, keep, order));
    }

    /** Returns false if hashes were chosen to collide. */
    private static <T> boolean foldByHash(Rows<T> rows, BinaryOperator<T> merge, int threshold) {
        int size = rows.size();
        int capacity = size <= FIRST_CAPACITY ? size : Math.min(size / FIRST_SHARE, FIRST_CAPACITY);
        if (size >= ROWS_TO_SCAN && !rows.hasText() && AscendingScan.foldIds(rows, merge, capacity + 1)) {
            return true;
        }
        IndexTable table = new IndexTable(size, capacity);
        return OnePass.fold(rows, table, merge)
                || foldManyKeys(rows, table, merge, Math.max(threshold, FIRST_CAPACITY));
    }

    private static <T> boolean foldManyKeys(Rows<T> rows, IndexTable first, BinaryOperator<T> merge, int threshold) {
        int capacity = rows.size() / ROWS_TO_FALL_BACK < threshold ? rows.size() : threshold;
        IndexTable table = capacity > first.capacity() ? new IndexTable(rows.size(), capacity) : first;
        if (table != first && OnePass.fold(rows, table, merge)) {
            return true;
        }
        rows.takeAllKeys();
        int[] leaders = HashPartition.leaders(rows, table);
        if (leaders != null) {
            foldIntoLeaders(rows, leaders, merge);
        }
        return leaders != null;
    }

    private static <T> void foldIntoLeaders(Rows<T> rows, int[] leaders, BinaryOperator<T> merge) {
        int count = 0;
        for (int row = 0; row < leaders.length; row++) {
            if (leaders[row] == row) {
                // From here on, a leader's own cell says where it has moved.
                leaders[row] = count;
                rows.move(row, count++);
            } else {
                rows.fold(row, leaders[leaders[row]], merge);
            }
        }
        rows.remove(count, leaders.length);
    }

    /** Sorting bounds the cost of chosen hashes, but only strings have an order. */
    private static int[] leadersOfColliding(Rows<?> rows) {
        int[] leaders = new int[rows.size()];
        if (rows.hasText()) {
            int[] order = KeySort.order(rows);
            int leader = order[0];
            for (int row : order) {
                leader = rows.text(row).equals(rows.text(leader)) ? leader : row;
                leaders[row] = leader;
            }
        } else {
            Map<Object, Integer> firstRows = new HashMap<>();
            Arrays.setAll(leaders, row -> firstRows.computeIfAbsent(rows.key(row), key -> row));
        }
        return leaders;
    }
}
