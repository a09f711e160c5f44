package io.github.sortprop;

import java.util.UUID;

/** The commonest types of key have their own calls here, which stay direct however many types an app has. */
final class AnyKey {

    private AnyKey() {}

    /** A {@code Long}'s own hash code lets a shard in its high bits cancel a sequence in its low ones. */
    static int hash(Object key) {
        if (key instanceof String text) {
            return text.hashCode() * Deduplication.SPREAD;
        } else if (key instanceof UUID id) {
            return id.hashCode() * Deduplication.SPREAD;
        }
        // A constant factor would crowd ids of some steps into a few runs. The mask fills a small id's high bits.
        long bits = (key instanceof Long number ? number : key.hashCode()) ^ 0x9E3779B97F4A7C15L;
        return (int) ((bits * Long.reverseBytes(bits)) >>> Integer.SIZE);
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
