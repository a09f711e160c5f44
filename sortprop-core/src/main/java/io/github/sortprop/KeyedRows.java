package io.github.sortprop;

import java.util.Collection;
import java.util.Objects;
import java.util.function.Function;

/** Keeps the keys beside the elements, since the user's function may run only once for each. */
final class KeyedRows<T> extends Rows<T> {

    private final String[] keys;

    KeyedRows(Collection<? extends T> input, Function<? super T, String> keyFunction) {
        super(input);
        Objects.requireNonNull(keyFunction, "The key function is null");
        keys = new String[size()];
        for (int row = 0; row < keys.length; row++) {
            if (elements[row] == null) {
                throw nullElement(row);
            }
            @SuppressWarnings("unchecked")
            String key = keyFunction.apply((T) elements[row]);
            if (key == null) {
                throw new NullPointerException("The key of the element at index " + row + " is null");
            }
            keys[row] = key;
        }
    }

    @Override
    String key(int row) {
        return keys[row];
    }

    @Override
    void move(int from, int to) {
        super.move(from, to);
        keys[to] = keys[from];
    }

    @Override
    void remove(int from, int to) {
        if (from < to) {
            System.arraycopy(keys, to, keys, from, size() - to);
            super.remove(from, to);
        }
    }
}
