package io.github.sortprop;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Packs each key of a range into a {@code long} that sorts as the key does, as far as it goes.
 *
 * <p>Real keys share long prefixes, so their first characters say little. Each key is therefore described against the
 * range's first key, the pivot. From the top, an entry holds the place where the key parts from the pivot, its next few
 * characters from there, and its row. A key that parts early to the lower side sorts first, and one that parts early to
 * the higher side sorts last.
 *
 * <p>It reads only the low byte of each character, eight at a time, which is much faster than any exact way to
 * read a {@code String}. So the order is right for Latin-1 text, and the caller must check it. Equal keys always tie.
 */
final class KeyPacker {

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    static final int PLACE_SHIFT = 56;
    /** Keys that follow the pivot this far take the middle place, and only their next characters order them. */
    private static final int MAX_SHARED = 63;

    private static final int WINDOW = MAX_SHARED + Long.BYTES;

    private static final int MAX_IN_CACHE = 8192;
    private static final int PREFETCHED = 64;
    private static final int BATCH = 8;
    private static final int STRIDE = WINDOW + Long.BYTES;

    private final Rows<?> rows;
    private final int rowBits;
    /** The pivot, then a batch of keys, each followed by a word of zeros. */
    private final byte[] texts = new byte[(1 + BATCH) * STRIDE];

    private final int[] lengths = new int[BATCH];

    KeyPacker(Rows<?> rows, int rowBits) {
        this.rows = rows;
        this.rowBits = rowBits;
    }

    /** Packs the row numbers of keys that share their first {@code start} characters. */
    void pack(long[] entries, int from, int to, int start) {
        copy(rows.text((int) entries[from]), start, 0);
        for (int batch = from; batch < to; batch += BATCH) {
            if (rows.size() > MAX_IN_CACHE && (batch - from) % PREFETCHED == 0) {
                prefetch(entries, batch, Math.min(to, batch + PREFETCHED));
            }
            // Bytes that were just written cannot be read as a word at once, so a few keys are copied ahead.
            int count = Math.min(BATCH, to - batch);
            for (int i = 0; i < count; i++) {
                lengths[i] = copy(rows.text((int) entries[batch + i]), start, (i + 1) * STRIDE);
            }
            for (int i = 0; i < count; i++) {
                entries[batch + i] |= describe((i + 1) * STRIDE, lengths[i]) >>> rowBits << rowBits;
            }
        }
    }

    /** How many more characters keys have in common if they packed alike. */
    int covered(long entry) {
        int place = (int) (entry >>> PLACE_SHIFT);
        return Math.min(place, 2 * MAX_SHARED - place) + (PLACE_SHIFT - rowBits) / Byte.SIZE;
    }

    /** In this tight loop the processor waits for many keys from memory at once; packing would wait for each in turn. */
    private void prefetch(long[] entries, int from, int to) {
        int total = 0;
        for (int i = from; i < to; i++) {
            total += rows.text((int) entries[i]).length();
        }
        // A store keeps the loop from being optimized away. The next batch overwrites it.
        lengths[0] = total;
    }

    private long describe(int text, int length) {
        int limit = Math.min(MAX_SHARED, length);
        int at = 0;
        long difference;
        while ((difference = word(text + at) ^ word(at)) == 0 && at + Long.BYTES <= limit) {
            at += Long.BYTES;
        }
        int shared = Math.min(limit, at + (Long.numberOfLeadingZeros(difference) >>> 3));
        long next = word(text + shared);
        long onesIfLower = ((next >>> 56) - Byte.toUnsignedInt(texts[shared])) >> 63;
        long place = shared + (2L * (MAX_SHARED - shared) & ~onesIfLower);
        return place << PLACE_SHIFT | next >>> (Long.SIZE - PLACE_SHIFT);
    }

    // Deprecated because it drops the high bytes, which is allowed for here.
    @SuppressWarnings("deprecation")
    private int copy(String key, int start, int target) {
        int from = Math.min(start, key.length());
        int length = Math.min(WINDOW, key.length() - from);
        key.getBytes(from, from + length, texts, target);
        WORDS.set(texts, target + length, 0L);
        return length;
    }

    private long word(int at) {
        return (long) WORDS.get(texts, at);
    }
}
