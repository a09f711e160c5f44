package io.github.sortprop;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One call's private copy of the input, which shrinks as repeats are folded into earlier rows. One class serves every
 * method, so that the JIT inlines it whichever of them an app uses. Tests extend it.
 */
// Every element came from a Collection<? extends T>, or from a merge of two.
@SuppressWarnings("unchecked")
class Rows<T> {

    /** Where a row's key is. Only {@link #OBJECT} keys may be other than strings. */
    enum Source {
        PROPERTY_KEY,
        PROPERTY_VALUE,
        STRING,
        OBJECT
    }

    /** Merge functions that are known by their identity, and never called. */
    static final BinaryOperator<?> KEEP_FIRST = (earlier, later) -> earlier;

    static final BinaryOperator<?> KEEP_LAST = (earlier, later) -> later;

    private static final Object[] NO_KEYS = {};

    final Object[] elements;
    final @Nullable Function<? super T, ?> keyFunction;
    private final Source source;
    private int size;

    /** What the key function gave for the first {@link #keyed} rows. A property holds its own key. */
    private Object[] keys = NO_KEYS;

    int keyed;

    Rows(Collection<? extends T> input, Source source, @Nullable Function<? super T, ?> keyFunction) {
        Objects.requireNonNull(input, "The collection to deduplicate is null");
        Object[] copy = input.toArray();
        // Some collections give an array of their elements' type, which could not hold a merge's result.
        elements = copy.getClass() == Object[].class ? copy : Arrays.copyOf(copy, copy.length, Object[].class);
        size = copy.length;
        this.source = source;
        this.keyFunction = keyFunction;
    }

    static <T> BinaryOperator<T> keeping(Keep keep) {
        return (BinaryOperator<T>) (keep == Keep.FIRST ? KEEP_FIRST : KEEP_LAST);
    }

    final int size() {
        return size;
    }

    final boolean hasText() {
        return source != Source.OBJECT;
    }

    final Object key(int row) {
        return keyFunction == null ? propertyKey(elements[row], row) : keys[row];
    }

    final String text(int row) {
        return (String) key(row);
    }

    String propertyKey(@Nullable Object element, int row) {
        Property property = (Property) element;
        if (property == null) {
            throw nullAt(inputIndex(row), null);
        }
        return source == Source.PROPERTY_VALUE ? property.value() : property.key();
    }

    final Object takeKey(Function<? super T, ?> function, @Nullable Object element, int row) {
        Object key = element == null ? null : function.apply((T) element);
        if (key == null) {
            throw nullAt(inputIndex(row), element);
        }
        return key;
    }

    /** Blames the key, unless the element itself is null. */
    static NullPointerException nullAt(long index, @Nullable Object element) {
        return new NullPointerException(
                (element == null ? "The element" : "The key of the element") + " at index " + index + " is null");
    }

    final Object[] keysWithRoomFor(int count) {
        int length = Math.min(count, size);
        if (keys.length < length) {
            keys = keys.length == 0 ? new Object[length] : Arrays.copyOf(keys, length);
        }
        return keys;
    }

    final void takeAllKeys() {
        if (keyFunction != null) {
            for (Object[] all = keysWithRoomFor(size); keyed < size; keyed++) {
                all[keyed] = takeKey(keyFunction, elements[keyed], keyed);
            }
        }
    }

    /** Only strings are sorted afterwards, so other keys stay behind. */
    final void move(int row, int to) {
        if (row != to) {
            elements[to] = elements[row];
            if (source == Source.STRING) {
                keys[to] = keys[row];
            }
        }
    }

    /** The earlier row keeps its key, whatever the merge gives. */
    final void fold(int row, int into, BinaryOperator<T> merge) {
        if (merge != KEEP_FIRST) {
            Object merged = merge == KEEP_LAST ? elements[row] : merge.apply((T) elements[into], (T) elements[row]);
            if (merged == null) {
                throw new NullPointerException(
                        "The merge function gave null for the element at index " + inputIndex(row));
            }
            elements[into] = merged;
        }
    }

    /** Closes the gap between the rows that stay, which have their keys, and those that are not reached yet. */
    final void remove(int from, int to) {
        if (from < to && to < size) {
            System.arraycopy(elements, to, elements, from, size - to);
            if (to < keyed) {
                System.arraycopy(keys, to, keys, from, keyed - to);
            }
        }
        keyed = from + Math.max(0, keyed - to);
        size -= to - from;
    }

    /** For a row that no earlier step has reached. */
    private int inputIndex(int row) {
        return row + elements.length - size;
    }

    /** Each row's number, with room above it for a sort key. */
    final long[] numbers() {
        long[] numbers = new long[size];
        for (int row = 0; row < numbers.length; row++) {
            numbers[row] = row;
        }
        return numbers;
    }

    final List<T> toList() {
        return listOf(elements, size);
    }

    /** The elements of the first {@code count} of these rows. */
    final List<T> toList(int[] rows, int count) {
        Object[] chosen = new Object[count];
        for (int i = 0; i < count; i++) {
            chosen[i] = elements[rows[i]];
        }
        return listOf(chosen, count);
    }

    /** Takes a full array over, where {@code List.of} would copy it again. */
    static <T> List<T> listOf(Object[] array, int count) {
        Object[] exact = count == array.length ? array : Arrays.copyOf(array, count, Object[].class);
        return (List<T>) Collections.unmodifiableList(Arrays.asList(exact));
    }
}
