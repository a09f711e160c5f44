package io.github.sortprop;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real ids are not random, and must cost no more probes than random ones. */
class IdsInStepsTest {

    private static final int KEYS = 20_000;

    /** Random keys that fill a quarter of a table take 7/6 each (Knuth, The Art of Computer Programming, 6.4). */
    private static final double MAX_PROBES_FOR_A_KEY = 1.25;

    @Test
    void sequencesAndTimestampsWithAnyStep() {
        LongStream powersOfTwo = LongStream.range(10, 48).map(bits -> 1L << bits);
        LongStream periods = LongStream.of(60_000, 3_600_000, 86_400_000, 1_000_000_000);
        LongStream.concat(LongStream.rangeClosed(1, 1000), LongStream.concat(powersOfTwo, periods))
                .forEach(step -> assertSpreads("step " + step, row -> 1_700_000_000_000L + row * step));
    }

    @Test
    void otherTypesInSteps() {
        for (long step : new long[] {1, 89, 143, 144, 233, 610, 987, 3600}) {
            assertSpreads("Integer, step " + step, row -> (int) (row * step));
            assertSpreads("Instant, step " + step, row -> Instant.ofEpochSecond(1_700_000_000 + row * step));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 22, 32, 40, 48, 56})
    void aShardInTheHighBits(int shift) {
        assertSpreads("shift " + shift, row -> ((row % 16) << shift) + row / 16);
    }

    /** Linear probing, in which keys with one hash cost as any others in one slot do. */
    private static void assertSpreads(String ids, LongFunction<Object> id) {
        int[] slots = new IndexTable(KEYS, KEYS).slots;
        long probes = 0;
        for (long row = 0; row < KEYS; row++) {
            int slot = IndexTable.firstSlot(AnyKey.hash(id.apply(row)), slots);
            for (probes++; slots[slot] != 0; probes++) {
                slot = IndexTable.nextSlot(slot, slots);
            }
            slots[slot] = 1;
        }
        assertThat((double) probes / KEYS).as(ids).isLessThan(MAX_PROBES_FOR_A_KEY);
    }
}
