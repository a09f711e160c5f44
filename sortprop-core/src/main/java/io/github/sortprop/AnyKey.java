package io.github.sortprop;

import java.util.UUID;

/** The commonest types of key have their own calls here, which stay direct however many types an app has. */
final class AnyKey {

    private static final long LONG_SPREAD = 0x9E3779B97F4A7C15L;

    private AnyKey() {}

    /** A {@code Long}'s own hash code lets a shard in its high bits cancel a sequence in its low ones. */
    static int hash(Object key) {
        if (key instanceof String text) {
            return text.hashCode() * Deduplication.SPREAD;
        } else if (key instanceof UUID id) {
            return id.hashCode() * Deduplication.SPREAD;
        }
        long bits = key instanceof Long number ? number : key.hashCode();
        // One multiplication would leave ids in steps evenly spaced, and for some steps in a few crowded runs.
        bits *= LONG_SPREAD;
        return (int) (((bits ^ (bits >>> Integer.SIZE)) * LONG_SPREAD) >>> Integer.SIZE);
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
