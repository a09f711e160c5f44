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
    void theDeduplicatorHandsItsThresholdOn() {
        // The table alone reads each of these keys once.
        assertThat(reads(1000, 1000)).isEqualTo(1000);
        assertThat(reads(1000, 999)).isGreaterThan(1000);
    }

    @Test
    void passingTheThresholdDoesNotStartOver() {
        assertThat(reads(8200, 8192)).isLessThan(8200 + 30);
    }

    private static boolean fallsBack(List<Property> input, int threshold) {
        Rows<Property> rows = new CountingRows(input);
        return IndexTable.dropRepeats(rows, Keep.FIRST, threshold) < rows.size();
    }

    private static long reads(int distinct, int threshold) {
        CountingRows rows = new CountingRows(Keys.NUMBERED.distinct(distinct));
        PropertyDeduplicator.builder()
                .strategy(Strategy.MAP)
                .fallbackThreshold(threshold)
                .build()
                .deduplicate(rows, Keep.FIRST);
        return rows.reads;
    }
}
