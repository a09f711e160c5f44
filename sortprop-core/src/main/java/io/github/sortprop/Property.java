package io.github.sortprop;

import java.util.Comparator;
import java.util.Objects;

/**
 * A key and its value. Either may be empty, and neither may be null.
 */
public record Property(String key, String value) {

    /** Orders by key, as {@link String#compareTo} does. {@code list.sort(BY_KEY)} is stable and in place. */
    public static final Comparator<Property> BY_KEY = (a, b) -> a.key.compareTo(b.key);

    /** Orders by value, as {@link String#compareTo} does. */
    public static final Comparator<Property> BY_VALUE = (a, b) -> a.value.compareTo(b.value);

    /** Throws a {@link NullPointerException} for a null key or value. */
    public Property {
        Objects.requireNonNull(key, "The key of a property is null");
        Objects.requireNonNull(value, "The value of a property is null; use \"\" for an empty one");
    }
}
