package io.github.sortprop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Bounds the work on hostile keys by counting operations. */
class WorstCaseTest {

    private static final int SIZE = 1 << 16;

    @ParameterizedTest
    @EnumSource
    void noKeysCostMoreThanNLogN(Keys keys) {
        assertNLogN(keys.distinct(SIZE));
    }

    @Test
    void keysThatPartOneAtATimeCostNLogNAndNoDeepStack() {
        List<Property> input = new ArrayList<>();
        for (int i = 0; i < 3000; i++) {
            input.add(new Property("a".repeat(10 * i) + "b", ""));
        }
        assertNLogN(input);
    }

    @ParameterizedTest
    @EnumSource(names = {"NUMBERED", "LATIN_1", "SHARED_PREFIX"})
    void latin1KeysNeedFarFewerReadsThanComparingWould(Keys keys) {
        // A wrong packing would only be slow, since the merge sort mends it, so no oracle notices.
        List<Property> input = new ArrayList<>(keys.distinct(SIZE));
        input.removeIf(property -> property.key().contains("\0"));
        Collections.shuffle(input, new Random(1));
        CountingRows rows = new CountingRows(input);
        KeySort.order(rows, new Workspace(input.size()));
        assertThat(rows.reads).isLessThan(18L * input.size());
    }

    @Test
    void equalHashesStopTheTableWithinAFewKeys() {
        List<Property> input = Keys.ONE_HASH.distinct(SIZE);
        assertThat(input.stream().map(property -> property.key().hashCode()).distinct())
                .hasSize(1);
        assertThat(readsUntilTheTableGivesUp(input)).isLessThan(100);
    }

    @Test
    void distinctHashesInOneSlotStopTheTableAtTheProbeLimit() {
        List<Property> input = Keys.ONE_SLOT.distinct(SIZE);
        assertThat(input.stream().map(property -> property.key().hashCode()).distinct())
                .hasSize(SIZE);
        // The nth of these keys probes n slots, so the count of keys read bounds the probes too.
        assertThat(readsUntilTheTableGivesUp(input)).isLessThanOrEqualTo(IndexTable.MAX_PROBES + 1);
    }

    @Test
    void aFloodAfterTheTableIsFullLosesNothing() {
        List<Property> input = new ArrayList<>(Keys.NUMBERED.distinct(100));
        input.addAll(Keys.ONE_HASH.distinct(8));
        input.add(new Property("past the threshold", ""));
        input.addAll(Keys.ONE_HASH.distinct(20));

        List<Property> result = PropertyDeduplicator.builder()
                .strategy(Strategy.MAP)
                .fallbackThreshold(108)
                .build()
                .uniqueKeys(input);

        assertThat(result).isEqualTo(input.stream().distinct().toList());
    }

    private static long readsUntilTheTableGivesUp(List<Property> input) {
        CountingRows rows = new CountingRows(input);
        assertThat(IndexTable.dropRepeats(rows, Keep.FIRST, Integer.MAX_VALUE)).isZero();
        return rows.reads;
    }

    private static void assertNLogN(List<Property> distinct) {
        List<Property> input = new ArrayList<>(distinct);
        input.addAll(distinct);
        Collections.shuffle(input, new Random(1));
        // A comparison reads two keys; the rest of the factor is for hashing and packing.
        long bound = 6L * input.size() * (32 - Integer.numberOfLeadingZeros(input.size()));
        for (Strategy strategy : Strategy.values()) {
            for (int threshold : new int[] {0, 8192, Integer.MAX_VALUE}) {
                PropertyDeduplicator deduplicator = PropertyDeduplicator.builder()
                        .strategy(strategy)
                        .fallbackThreshold(threshold)
                        .build();
                CountingRows rows = new CountingRows(input);
                assertThat(deduplicator.deduplicate(rows, Keep.FIRST)).hasSameSizeAs(distinct);
                assertThat(rows.reads).as("%s", deduplicator).isLessThan(bound);
            }
        }
    }
}
