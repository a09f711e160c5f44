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
    @EnumSource(names = {"NUMBERED", "LATIN_1", "CYRILLIC", "CHINESE", "SHARED_PREFIX"})
    void anyTextNeedsFarFewerReadsThanComparingWould(Keys keys) {
        // Comparing would read over 30 keys for each. A packing that ties too often is only slow, so no oracle notices.
        assertThat(readsToSort(keys.distinct(SIZE))).isLessThan(18L * SIZE);
    }

    @Test
    void oneWideKeyCostsTheOthersNothing() {
        List<Property> input = new ArrayList<>(Keys.LATIN_1.distinct(SIZE));
        long without = readsToSort(input);
        input.set(0, new Property("ł", ""));
        assertThat(readsToSort(input)).isLessThan(without * 101 / 100);
    }

    @Test
    void distinctHashesInOneSlotGoToTheFallbackAtTheProbeLimit() {
        List<Property> input = Keys.ONE_SLOT.distinct(1000);
        int[] hashes = FallbackTest.spreadHashes(input);
        assertThat(hashes).doesNotHaveDuplicates();
        // The nth of these keys would probe n slots.
        assertThat(FallbackTest.unplacedRows(input, input.size())).isEqualTo(input.size() - IndexTable.MAX_PROBES);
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

    private static long readsToSort(List<Property> distinct) {
        List<Property> input = new ArrayList<>(distinct);
        Collections.shuffle(input, new Random(1));
        CountingRows rows = new CountingRows(input);
        assertThat(KeySort.order(rows)).hasSameSizeAs(input);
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
