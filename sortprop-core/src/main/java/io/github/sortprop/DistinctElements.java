package io.github.sortprop;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the collector holds of a stream, or of a part of one: an element for each key so far. */
final class DistinctElements<T> {

    private static final int FIRST_CAPACITY = 4;

    /** Below this the room grows fourfold. From here on it grows by a third and its table fills to half, which saves memory. */
    private static final int MANY_KEYS = 65_536;

    private final Function<? super T, ?> keyFunction;
    private final Keep keep;

    /** The indexes of the keys whose hash another key has, or that have no place in the table. */
    private final Map<Object, Integer> colliding = new HashMap<>();

    private IndexTable table = new IndexTable(FIRST_CAPACITY, FIRST_CAPACITY);
    private int[] hashes = new int[FIRST_CAPACITY];
    private Object[] keys = new Object[FIRST_CAPACITY];
    private Object[] elements = new Object[FIRST_CAPACITY];
    private int count;

    /** Counts up to the first null. That is reported at the end, since a part does not know where in the stream it starts. */
    private long seen;

    private boolean metNull;
    private @Nullable T withNullKey;

    DistinctElements(Function<? super T, ?> keyFunction, Keep keep) {
        this.keyFunction = keyFunction;
        this.keep = keep;
    }

    void add(@Nullable T element) {
        if (metNull) {
            return;
        }
        Object key = element == null ? null : keyFunction.apply(element);
        if (element == null || key == null) {
            metNull = true;
            withNullKey = element;
        } else {
            seen++;
            put(AnyKey.hash(key), key, element);
        }
    }

    DistinctElements<T> addAll(DistinctElements<T> later) {
        if (!metNull) {
            metNull = later.metNull;
            withNullKey = later.withNullKey;
            seen += later.seen;
            for (int index = 0; index < later.count; index++) {
                put(later.hashes[index], later.keys[index], later.elements[index]);
            }
        }
        return this;
    }

    List<T> toList() {
        if (metNull) {
            throw Rows.nullAt(seen, withNullKey);
        }
        return Rows.listOf(elements, count);
    }

    private void put(int hash, Object key, Object element) {
        int index = indexOf(hash, key, count);
        if (index == count) {
            hashes[index] = hash;
            keys[index] = key;
            elements[index] = element;
            if (++count == keys.length) {
                grow();
            }
        } else if (keep == Keep.LAST) {
            elements[index] = element;
        }
    }

    private int indexOf(int hash, Object key, int ifNew) {
        int index = table.putIfAbsent(hash, ifNew);
        return index == ifNew || (index != IndexTable.NO_PLACE && AnyKey.areEqual(key, keys[index]))
                ? index
                : colliding.computeIfAbsent(key, absent -> ifNew);
    }

    private void grow() {
        int capacity = count < MANY_KEYS ? 4 * count : Math.addExact(count, count / 3);
        // Lets go of the old table first, so that the heap never holds both.
        table = new IndexTable(1, 1);
        hashes = Arrays.copyOf(hashes, capacity);
        keys = Arrays.copyOf(keys, capacity);
        elements = Arrays.copyOf(elements, capacity);
        table = new IndexTable(capacity, count < MANY_KEYS ? capacity : capacity / 2);
        for (int index = 0; index < count; index++) {
            indexOf(hashes[index], keys[index], index);
        }
    }
}
