package io.github.sortprop;

import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Inputs on which one step gives up after it has dropped some repeats, so that the next finds the rows moved. */
class HandOverTest {

    private static final int THRESHOLD = 2000;

    static Stream<Named<List<Property>>> inputs() {
        Random random = new Random(1);
        List<Property> pairs = new ArrayList<>(FallbackTest.collidingInPairs(6000));
        pairs.addAll(FallbackTest.collidingInPairs(6000));
        Collections.shuffle(pairs, random);
        List<Property> ascending = Keys.NUMBERED.random(3000, 1000, random);
        ascending.sort(Property.BY_KEY);
        return Stream.of(
                input("a larger table", Keys.NUMBERED.random(9000, 1500, random)),
                input("the partition", Keys.CYRILLIC.random(15_000, 5000, random)),
                input("chains in the partition", pairs),
                input("the ascending scan first", ascending, Keys.NUMBERED.random(15_000, 5000, random)),
                input("a short rest that crowds", Keys.NUMBERED.random(900, 3, random), Keys.ONE_SLOT.distinct(40)),
                input("one hash", Keys.NUMBERED.random(15_000, 5000, random), Keys.ONE_HASH.random(300, 100, random)));
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void resultsAreThoseOfTheJdksMaps(List<Property> input) {
        for (Strategy strategy : Strategy.values()) {
            for (Keep keep : Keep.values()) {
                Map<String, Property> oracle = strategy == Strategy.SORT ? new TreeMap<>() : new LinkedHashMap<>();
                input.forEach(row -> oracle.merge(row.key(), row, (first, last) -> keep == Keep.FIRST ? first : last));
                List<Property> expected = List.copyOf(oracle.values());
                List<Property> asked = new ArrayList<>();

                assertEquals(expected, deduplicator(strategy).uniqueKeys(input, keep));
                assertEquals(
                        expected,
                        deduplicator(strategy).uniqueBy(input, row -> asked.add(row) ? row.key() : null, keep));
                assertEquals(input, asked);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void mergesComeInTheInputsOrder(List<Property> input) {
        List<Property> expectedCalls = new ArrayList<>();
        Map<String, Property> oracle = new LinkedHashMap<>();
        input.forEach(row -> oracle.merge(row.key(), row, recording(expectedCalls)));
        List<Property> calls = new ArrayList<>();

        List<Property> merged = deduplicator(Strategy.MAP).mergeBy(input, Property::key, recording(calls));

        assertEquals(List.copyOf(oracle.values()), merged);
        assertEquals(expectedCalls, calls);
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void aNullIsNamedByItsIndexInTheInput(List<Property> rows) {
        Property last = new Property(rows.get(0).key(), "last");
        List<Property> input = new ArrayList<>(rows);
        input.add(last);
        PropertyDeduplicator deduplicator = deduplicator(Strategy.MAP);

        assertThatNullPointerException()
                .isThrownBy(() -> deduplicator.distinctBy(input, row -> row.equals(last) ? null : row.key()))
                .withMessage("The key of the element at index %d is null", rows.size());
        assertThatNullPointerException()
                .isThrownBy(() -> deduplicator.mergeBy(input, Property::key, (a, b) -> b.equals(last) ? null : a))
                .withMessage("The merge function gave null for the element at index %d", rows.size());
        input.set(rows.size(), null);
        for (Strategy strategy : Strategy.values()) {
            assertThatNullPointerException()
                    .isThrownBy(() -> deduplicator(strategy).uniqueKeys(input))
                    .withMessage("The element at index %d is null", rows.size());
        }
    }

    /** Each row's value is its index, so that equal results are identical. */
    @SafeVarargs
    private static Named<List<Property>> input(String name, List<Property>... pieces) {
        List<Property> rows = new ArrayList<>();
        for (List<Property> piece : pieces) {
            rows.addAll(piece);
        }
        return Named.of(
                name,
                IntStream.range(0, rows.size())
                        .mapToObj(index -> new Property(rows.get(index).key(), String.valueOf(index)))
                        .toList());
    }

    private static BinaryOperator<Property> recording(List<Property> calls) {
        return (earlier, later) -> {
            calls.add(earlier);
            calls.add(later);
            return new Property("merged", later.value());
        };
    }

    private static PropertyDeduplicator deduplicator(Strategy strategy) {
        return PropertyDeduplicator.builder()
                .strategy(strategy)
                .fallbackThreshold(THRESHOLD)
                .build();
    }
}
