package io.github.sortprop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FallbackTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 100, 8192, 20_000})
    void runsExactlyWhenTheDistinctCountPassesTheThreshold(int distinct) {
        List<Property> input = new ArrayList<>(Keys.NUMBERED.distinct(distinct));
        input.addAll(Keys.NUMBERED.distinct(distinct));

        assertThat(fallsBack(input, 0)).isTrue();
        assertThat(fallsBack(input, distinct - 1)).isTrue();
        assertThat(fallsBack(input, distinct)).isFalse();
        assertThat(fallsBack(input, distinct + 1)).isFalse();
    }

    @Test
    void passingTheThresholdReadsNoKeyAgain() {
        assertThat(reads(Keys.NUMBERED.distinct(8200), 8192)).isEqualTo(8200);
    }

    @Test
    void theFallbackGetsOnlyTheKeysThatTheTableLacks() {
        List<Property> input = new ArrayList<>(Keys.NUMBERED.distinct(8200));
        input.addAll(Keys.NUMBERED.distinct(8200));
        assertThat(leadersFromTheFallback(input, 8192)).isEqualTo(8);
    }

    @Test
    void theDeduplicatorHandsItsThresholdOn() {
        // Only the fallback, which ignores some bits of a hash, takes different keys for repeats and has to compare
        // them.
        List<Property> input = Keys.ONE_SLOT.distinct(20);
        assertThat(reads(input, 20)).isEqualTo(20);
        assertThat(reads(input, 0)).isGreaterThan(20);
    }

    static int[] spreadHashes(List<Property> input) {
        return input.stream()
                .mapToInt(property -> property.key().hashCode() * Deduplication.SPREAD)
                .toArray();
    }

    private static int leadersFromTheFallback(List<Property> input, int threshold) {
        int[] hashes = spreadHashes(input);
        HashSort fallback = new HashSort(hashes, new Workspace(), false);
        IndexTable.lead(hashes, threshold, fallback);
        return fallback.lead();
    }

    private static boolean fallsBack(List<Property> input, int threshold) {
        return leadersFromTheFallback(input, threshold) > 0;
    }

    private static long reads(List<Property> input, int threshold) {
        CountingRows rows = new CountingRows(input);
        PropertyDeduplicator.builder()
                .strategy(Strategy.MAP)
                .fallbackThreshold(threshold)
                .build()
                .deduplicate(rows, Keep.FIRST);
        return rows.reads;
    }
}
