package io.github.sortprop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The elements that share a key. Groups are found as a merge, in which one takes an element's place at its first repeat. */
final class Group {

    private Object[] members;
    private int size = 2;

    private Group(Object first, Object second) {
        members = new Object[] {first, second};
    }

    static Object join(Object earlier, Object later) {
        if (!(earlier instanceof Group group)) {
            return new Group(earlier, later);
        }
        if (group.size == group.members.length) {
            group.members = Arrays.copyOf(group.members, (int) Math.min(2L * group.size, Integer.MAX_VALUE - 8));
        }
        group.members[group.size++] = later;
        return group;
    }

    static <T> List<List<T>> among(List<Object> merged) {
        List<List<T>> groups = new ArrayList<>();
        for (Object element : merged) {
            if (element instanceof Group group) {
                groups.add(Rows.listOf(group.members, group.size));
            }
        }
        return Rows.listOf(groups.toArray(), groups.size());
    }
}
