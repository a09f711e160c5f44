package io.github.sortprop;

import java.util.List;
import java.util.function.BinaryOperator;

/** Turns leaders into what their groups hold. A group is a leader and its followers, in the input's order. */
final class Grouping {

    private Grouping() {}

    static <T> List<T> merge(Rows<T> rows, int[] leaders, BinaryOperator<T> merge) {
        int[] kept = leaders;
        int count = 0;
        for (int row = 0; row < leaders.length; row++) {
            int leader = leaders[row];
            if (leader == row) {
                kept[count++] = row;
                continue;
            }
            T merged = merge.apply(rows.element(leader), rows.element(row));
            if (merged == null) {
                throw new NullPointerException("The merge function gave null for the element at index " + row);
            }
            rows.replace(leader, merged);
        }
        return rows.toListInInputOrder(kept, count);
    }

    static <T> List<List<T>> duplicates(Rows<T> rows, int[] leaders) {
        // At a leader, the size of its group; then how many of its places are still empty.
        int[] sizes = new int[leaders.length];
        int count = 0;
        for (int leader : leaders) {
            count += ++sizes[leader] == 2 ? 1 : 0;
        }
        Object[][] members = new Object[count][];
        Object[] groups = new Object[count];
        int next = 0;
        for (int row = 0; row < leaders.length && count > 0; row++) {
            int leader = leaders[row];
            if (sizes[leader] == 1 && leader == row) {
                continue;
            }
            if (leader == row) {
                members[next] = new Object[sizes[row]];
                groups[next] = Rows.listOf(members[next]);
                // From here on, the leader's own cell names its group.
                leaders[row] = next++;
            }
            Object[] group = members[leaders[leader]];
            group[group.length - sizes[leader]--] = rows.element(row);
        }
        return Rows.listOf(groups);
    }
}
