package io.github.sortprop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One call's private copy of the input, which the algorithms compact in place. They see only keys and row numbers. One
 * class serves every method, so that the JIT inlines {@link #key} whichever of them an app uses. Tests extend it.
 */
class Rows<T> {

    /** Where a row's key is. Only {@link #OBJECT} keys may be other than strings. */
    enum Source {
        PROPERTY_KEY,
        PROPERTY_VALUE,
        STRING,
        OBJECT
    }

    private final Collection<? extends T> input;
    private final Source source;
    private final Object[] elements;

    /** The user's function may run only once for each element. A property holds its own key, and needs no such array. */
    private final Object @Nullable [] keys;

    private int size;

    Rows(Collection<? extends T> input, Source source, @Nullable Function<? super T, ?> keyFunction) {
        this.input = Objects.requireNonNull(input, "The collection to deduplicate is null");
        this.source = source;
        elements = input.toArray();
        size = elements.length;
        keys = keyFunction == null ? null : keysBy(keyFunction);
    }

    private Object[] keysBy(Function<? super T, ?> keyFunction) {
        Object[] all = new Object[size];
        for (int row = 0; row < all.length; row++) {
            @SuppressWarnings("unchecked")
            T element = (T) elements[row];
            if (element == null) {
                throw nullElement(row);
            }
            Object key = keyFunction.apply(element);
            if (key == null) {
                throw new NullPointerException("The key of the element at index " + row + " is null");
            }
            all[row] = key;
        }
        return all;
    }

    Object key(int row) {
        if (keys != null) {
            return keys[row];
        }
        Property property = (Property) elements[row];
        if (property == null) {
            // Rows move, so only the input can tell the index. Every row is read, so no pass of its own is needed.
            throw nullElement(new ArrayList<>(input).indexOf(null));
        }
        return source == Source.PROPERTY_VALUE ? property.value() : property.key();
    }

    final boolean hasText() {
        return source != Source.OBJECT;
    }

    final String text(int row) {
        return (String) key(row);
    }

    private static NullPointerException nullElement(int index) {
        return new NullPointerException("The element at index " + index + " is null");
    }

    final int size() {
        return size;
    }

    /** Overwrites row {@code to} with row {@code from}. */
    void move(int from, int to) {
        elements[to] = elements[from];
        if (keys != null) {
            keys[to] = keys[from];
        }
    }

    /** Removes the rows from {@code from} up to {@code to}, and closes the gap. */
    void remove(int from, int to) {
        if (from < to && to < size) {
            System.arraycopy(elements, to, elements, from, size - to);
            if (keys != null) {
                System.arraycopy(keys, to, keys, from, size - to);
            }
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
