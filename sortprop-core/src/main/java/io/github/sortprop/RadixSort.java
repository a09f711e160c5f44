package io.github.sortprop;

import java.util.Arrays;

/**
 * Sorts non-negative {@code long}s that hold a sort key above a row number. If they arrive in row order, equal sort
 * keys stay so. Neither method here branches on the data, which is where a comparison sort spends its time.
 *
 * <p>It sorts only by bits in which the entries differ, a digit at a time from the lowest. If all keys are digits
 * {@code 0011xxxx}, for example, the {@code 0011} of each byte costs nothing.
 */
final class RadixSort {

    private static final int MAX_FOR_RANKING = 40;
    private static final int MAX_DIGIT_BITS = 11;

    private final long[] scratch;
    private int[] offsets = {};

    /** The scratch array must be as long as any array to sort. */
    RadixSort(long[] scratch) {
        this.scratch = scratch;
    }

    void sort(long[] entries, int from, int to, int rowBits) {
        long unsortedBits = varyingBits(entries, from, to) >>> rowBits << rowBits;
        if (unsortedBits == 0) {
            return;
        }
        if (to - from <= MAX_FOR_RANKING) {
            rank(entries, from, to);
            return;
        }
        int digitBits = to - from < 1 << MAX_DIGIT_BITS ? Byte.SIZE : MAX_DIGIT_BITS;
        if (offsets.length < 1 << digitBits) {
            offsets = new int[1 << digitBits];
        }
        long[] source = entries;
        long[] target = scratch;

        while (unsortedBits != 0) {
            int shift = Long.numberOfTrailingZeros(unsortedBits);
            int mask = (int) (unsortedBits >>> shift) & ((1 << digitBits) - 1);
            distribute(source, target, from, to, shift, mask);
            unsortedBits &= ~((long) mask << shift);
            long[] sorted = target;
            target = source;
            source = sorted;
        }
        if (source != entries) {
            System.arraycopy(source, from, entries, from, to - from);
        }
    }

    private static long varyingBits(long[] entries, int from, int to) {
        long first = entries[from];
        long varying = 0;
        for (int i = from; i < to; i++) {
            varying |= entries[i] ^ first;
        }
        return varying;
    }

    private void distribute(long[] source, long[] target, int from, int to, int shift, int mask) {
        int[] offsets = this.offsets;
        Arrays.fill(offsets, 0, mask + 1, 0);
        for (int i = from; i < to; i++) {
            offsets[(int) (source[i] >>> shift) & mask]++;
        }
        int next = from;
        for (int digit = 0; digit <= mask; digit++) {
            int count = offsets[digit];
            offsets[digit] = next;
            next += count;
        }
        for (int i = from; i < to; i++) {
            long entry = source[i];
            target[offsets[(int) (entry >>> shift) & mask]++] = entry;
        }
    }

    /** Row numbers make the entries distinct, so each one's place is the count of smaller ones. */
    private void rank(long[] entries, int from, int to) {
        for (int i = from; i < to; i++) {
            scratch[from + countSmaller(entries, from, to, entries[i])] = entries[i];
        }
        System.arraycopy(scratch, from, entries, from, to - from);
    }

    static int countSmaller(long[] entries, int from, int to, long entry) {
        long smaller = 0;
        for (int i = from; i < to; i++) {
            smaller += (entries[i] - entry) >>> 63;
        }
        return (int) smaller;
    }
}
