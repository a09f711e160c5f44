package io.github.sortprop;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One call's private copy of the input. The algorithms see only keys and row numbers. One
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

    private final Source source;
    private final Object[] elements;

    /** The user's function may run only once for each element. A property holds its own key, and needs no such array. */
    private final Object @Nullable [] keys;

    Rows(Collection<? extends T> input, Source source, @Nullable Function<? super T, ?> keyFunction) {
        this.source = source;
        elements = Objects.requireNonNull(input, "The collection to deduplicate is null")
                .toArray();
        keys = keyFunction == null ? null : keysBy(keyFunction);
    }

    private Object[] keysBy(Function<? super T, ?> keyFunction) {
        Object[] all = new Object[elements.length];
        for (int row = 0; row < all.length; row++) {
            T element = element(row);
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
            throw nullElement(row);
        }
        return source == Source.PROPERTY_VALUE ? property.value() : property.key();
    }

    final boolean hasText() {
        return source != Source.OBJECT;
    }

    final String text(int row) {
        return (String) key(row);
    }

    final int hash(int row) {
        return hashOf(key(row));
    }

    /** The commonest types of key have their own call here and below, which stays direct however many types an app has. */
    final int hashOf(Object key) {
        if (key instanceof String text) {
            return text.hashCode();
        }
        return key instanceof Long number ? number.hashCode() : key instanceof UUID id ? id.hashCode() : key.hashCode();
    }

    final boolean hasKey(int row, Object key) {
        Object own = key(row);
        if (key instanceof String text) {
            return text.equals(own);
        }
        return key instanceof Long number
                ? number.equals(own)
                : key instanceof UUID id ? id.equals(own) : key.equals(own);
    }

    final boolean haveSameKey(int row, int other) {
        return hasKey(other, key(row));
    }

    // Every element came from a Collection<? extends T>.
    @SuppressWarnings("unchecked")
    final T element(int row) {
        return (T) elements[row];
    }

    /** The row keeps its key, which was taken before. */
    final void replace(int row, T element) {
        elements[row] = element;
    }

    private static NullPointerException nullElement(int index) {
        return new NullPointerException("The element at index " + index + " is null");
    }

    final int size() {
        return elements.length;
    }

    /** For rows that stand in the input's order if all of them stay, which then saves a copy. */
    final List<T> toListInInputOrder(int[] rows, int count) {
        return count == elements.length ? listOf(elements) : toList(rows, count);
    }

    /** The elements of the first {@code count} of these rows. */
    final List<T> toList(int[] rows, int count) {
        Object[] chosen = new Object[count];
        for (int i = 0; i < count; i++) {
            chosen[i] = elements[rows[i]];
        }
        return listOf(chosen);
    }

    // Every element came from a Collection<? extends T>. List.of would copy the array again.
    @SuppressWarnings("unchecked")
    static <T> List<T> listOf(Object[] array) {
        return (List<T>) Collections.unmodifiableList(Arrays.asList(array));
    }
}
