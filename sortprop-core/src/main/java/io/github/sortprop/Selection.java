package io.github.sortprop;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Turns leaders into the rows that stay. A follower with its leader's key is a repeat; any other merely collides. */
final class Selection {

    private static final int BLOCK = 1024;

    private Selection() {}

    /** Compares each follower with its leader, and returns those that collide, in ascending order. */
    static int[] findColliding(Rows<?> rows, int[] leaders, int followers) {
        int[] colliding = {};
        int count = 0;
        int[] block = new int[Math.min(followers, BLOCK) + 1];
        for (int from = 0; from < leaders.length; from += BLOCK) {
            int listed = listFollowers(leaders, from, block);
            for (int i = 0; i < listed; i++) {
                int row = block[i];
                if (!rows.haveSameKey(row, leaders[row])) {
                    colliding = count < colliding.length ? colliding : Arrays.copyOf(colliding, 2 * count + 8);
                    colliding[count++] = row;
                }
            }
        }
        return count == 0 ? colliding : Arrays.copyOf(colliding, count);
    }

    private static int listFollowers(int[] leaders, int from, int[] block) {
        int listed = 0;
        int to = from + Math.min(BLOCK, leaders.length - from);
        for (int row = from; row < to; row++) {
            block[listed] = row;
            listed += (leaders[row] - row) >>> 31;
        }
        return listed;
    }

    /** Gives colliding rows their true leaders, and counts the new ones. Sorting bounds the cost of chosen hashes, but only strings have an order. */
    static int settle(Rows<?> rows, int[] leaders, int[] colliding) {
        if (rows.hasText()) {
            KeySort.sort(rows, colliding, colliding.length);
            int leader = colliding[0];
            for (int row : colliding) {
                leader = rows.haveSameKey(row, leader) ? leader : row;
                leaders[row] = leader;
            }
        } else {
            Map<Object, Integer> firstRows = new HashMap<>();
            for (int row : colliding) {
                leaders[row] = firstRows.computeIfAbsent(rows.key(row), key -> row);
            }
        }
        return (int) IntStream.of(colliding).filter(row -> leaders[row] == row).count();
    }

    /** Overwrites the leaders with the rows that stay, in insertion order. */
    static void compact(int[] leaders, int total, Keep keep) {
        if (keep == Keep.LAST) {
            // Each leader comes to name its last follower, which takes its place.
            for (int row = 0; row < leaders.length; row++) {
                leaders[leaders[row]] = row;
            }
        }
        int count = 0;
        for (int row = 0; count < total; row++) {
            int leader = leaders[row];
            leaders[count] = leader;
            count += ~(leader - row) >>> 31;
        }
    }
}
