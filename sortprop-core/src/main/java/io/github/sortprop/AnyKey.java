package io.github.sortprop;

import java.util.UUID;

/** The commonest types of key have their own calls here, which stay direct however many types an app has. */
final class AnyKey {

    private AnyKey() {}

    static int hash(Object key) {
        return Deduplication.SPREAD
                * (key instanceof String text
                        ? text.hashCode()
                        : key instanceof Long number
                                ? number.hashCode()
                                : key instanceof UUID id ? id.hashCode() : key.hashCode());
    }

    static boolean areEqual(Object key, Object other) {
        if (key instanceof String text) {
            return text.equals(other);
        }
        return key instanceof Long number
                ? number.equals(other)
                : key instanceof UUID id ? id.equals(other) : key.equals(other);
    }
}
