package io.github.sortprop;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * One call's private copy of the input, which the algorithms compact in place. They see only keys and row numbers.
 * Two subclasses at most, so that the JIT still inlines {@link #key}.
 */
abstract class Rows<T> {

    final Object[] elements;
    private int size;

    Rows(Collection<? extends T> input) {
        elements = Objects.requireNonNull(input, "The collection to deduplicate is null")
                .toArray();
        size = elements.length;
    }

    abstract String key(int row);

    static NullPointerException nullElement(int index) {
        return new NullPointerException("The element at index " + index + " is null");
    }

    final int size() {
        return size;
    }

    /** Overwrites row {@code to} with row {@code from}. */
    void move(int from, int to) {
        elements[to] = elements[from];
    }

    /** Removes the rows from {@code from} up to {@code to}, and closes the gap. */
    void remove(int from, int to) {
        if (from < to && to < size) {
            System.arraycopy(elements, to, elements, from, size - to);
        }
        size -= to - from;
    }

    final List<T> toList() {
        return listOf(size == elements.length ? elements : Arrays.copyOf(elements, size));
    }

    /** Lists the rows in the order of their numbers in the array. */
    final List<T> toList(long[] order) {
        Object[] ordered = new Object[size];
        for (int i = 0; i < size; i++) {
            ordered[i] = elements[(int) order[i]];
        }
        return listOf(ordered);
    }

    // Every element came from a Collection<? extends T>. List.of would copy the array again.
    @SuppressWarnings("unchecked")
    private List<T> listOf(Object[] array) {
        return (List<T>) Collections.unmodifiableList(Arrays.asList(array));
    }
}
