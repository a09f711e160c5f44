package io.github.sortprop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.sortprop.testkit.Allocation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ids that come in their order, up to some row. */
class AscendingIdsTest {

    private static final int SIZE = 30_000;

    private final PropertyDeduplicator deduplicator = PropertyDeduplicator.create();

    private record Row(Object id, int index) {}

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 127, 128, 999, 1024, 1025, 1026, 1700, 9000, 20_000, SIZE - 1, SIZE})
    void resultsAndCallsAreThoseOfTheJdksMap(int ascending) {
        for (int size : new int[] {128, 1000, SIZE}) {
            assertAsTheJdksMap(ascending, size);
        }
    }

    private void assertAsTheJdksMap(int ascending, int size) {
        for (double newIds : new double[] {0.01, 0.6, 1}) {
            List<Row> input = rows(ascending, newIds).subList(0, size);
            List<Row> expectedMerges = new ArrayList<>();
            Map<Object, Row> merged = new LinkedHashMap<>();
            Map<Object, Row> firsts = new LinkedHashMap<>();
            input.forEach(row -> merged.merge(row.id, row, later(expectedMerges)));
            input.forEach(row -> firsts.putIfAbsent(row.id, row));
            List<Row> asked = new ArrayList<>();
            List<Row> merges = new ArrayList<>();

            assertEquals(List.copyOf(firsts.values()), deduplicator.distinctBy(input, Row::id, Keep.FIRST));
            assertEquals(List.copyOf(merged.values()), deduplicator.distinctBy(input, Row::id, Keep.LAST));
            assertEquals(
                    List.copyOf(merged.values()),
                    deduplicator.mergeBy(input, row -> asked.add(row) ? row.id : null, later(merges)));
            assertEquals(input, asked);
            assertEquals(expectedMerges, merges);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {5000, SIZE})
    void aNullIsNamedByItsIndexInTheInput(int ascending) {
        List<Row> input = new ArrayList<>(rows(ascending, 0.6));
        input.set(SIZE - 10, new Row(null, 0));

        assertThatNullPointerException()
                .isThrownBy(() -> deduplicator.distinctBy(input, Row::id))
                .withMessage("The key of the element at index %d is null", SIZE - 10);
    }

    @ParameterizedTest
    @ValueSource(ints = {1000, 20_000})
    void theyNeedNoTable(int size) {
        List<Long> ids = LongStream.range(0, size).boxed().toList();
        long copy = Allocation.bytesOf(() -> assertThat(ids.toArray()).isNotNull());

        // The keys take about two more such arrays as they grow, and a table would take four.
        assertThat(Allocation.bytesOf(() -> deduplicator.distinctBy(ids, id -> id)))
                .isLessThan(4 * copy);
    }

    /** The ids start below zero. The rest repeats them at random, and has keys of another type. */
    private static List<Row> rows(int ascending, double newIds) {
        Random random = new Random(ascending);
        long[] id = {-100};
        return IntStream.range(0, SIZE)
                .mapToObj(index -> {
                    if (index < ascending) {
                        id[0] += random.nextDouble() < newIds ? 1 : 0;
                        return new Row(id[0], index);
                    }
                    long any = random.nextLong(-200, id[0] + 200);
                    return random.nextInt(4) == 0 ? new Row((int) any, index) : new Row(any, index);
                })
                .toList();
    }

    private static BinaryOperator<Row> later(List<Row> calls) {
        return (earlier, later) -> {
            calls.add(earlier);
            calls.add(later);
            return later;
        };
    }
}
