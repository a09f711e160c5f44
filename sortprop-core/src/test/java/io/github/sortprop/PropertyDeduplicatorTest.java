package io.github.sortprop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PropertyDeduplicatorTest {

    static Stream<PropertyDeduplicator> everyPath() {
        return Stream.of(Strategy.values())
                .flatMap(strategy -> Stream.of(0, 8192)
                        .map(threshold -> PropertyDeduplicator.builder()
                                .strategy(strategy)
                                .fallbackThreshold(threshold)
                                .build()));
    }

    @ParameterizedTest
    @CsvSource({"SORT, FIRST, a=2 b=1", "SORT, LAST, a=2 b=3", "MAP, FIRST, b=1 a=2", "MAP, LAST, b=3 a=2"})
    void aCallsKeepOverridesTheDeduplicators(Strategy strategy, Keep keep, String expected) {
        PropertyDeduplicator deduplicator = PropertyDeduplicator.builder()
                .strategy(strategy)
                .keep(keep == Keep.FIRST ? Keep.LAST : Keep.FIRST)
                .build();
        List<Property> input = parse("b=1 a=2 b=3");

        assertThat(deduplicator.uniqueKeys(input, keep)).isEqualTo(parse(expected));
        assertThat(deduplicator.uniqueBy(new ArrayDeque<>(input), Property::key, keep))
                .isEqualTo(parse(expected));
        assertThat(deduplicator.uniqueValues(swapped(input), keep)).isEqualTo(swapped(parse(expected)));
    }

    @Test
    void defaultsAndCopiesReadBack() {
        assertThat(PropertyDeduplicator.create())
                .extracting(
                        PropertyDeduplicator::strategy,
                        PropertyDeduplicator::keep,
                        PropertyDeduplicator::fallbackThreshold)
                .containsExactly(Strategy.SORT, Keep.FIRST, 8192);
        PropertyDeduplicator custom = PropertyDeduplicator.builder()
                .strategy(Strategy.MAP)
                .keep(Keep.LAST)
                .fallbackThreshold(7)
                .build();
        assertThat(custom.toBuilder().build()).usingRecursiveComparison().isEqualTo(custom);
    }

    @Test
    void aNegativeThresholdIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PropertyDeduplicator.builder().fallbackThreshold(-1))
                .withMessageContainingAll("-1", "Use 0");
    }

    @Test
    void theComparatorsSortStably() {
        List<Property> properties = new ArrayList<>(parse("b=1 a=3 b=0 a=2"));
        properties.sort(Property.BY_KEY);
        assertThat(properties).isEqualTo(parse("a=3 a=2 b=1 b=0"));
        properties.sort(Property.BY_VALUE);
        assertThat(properties).isEqualTo(parse("b=0 b=1 a=2 a=3"));
    }

    @ParameterizedTest
    @MethodSource("everyPath")
    void aNullSaysWhichItIs(PropertyDeduplicator deduplicator) {
        assertThatNullPointerException()
                .isThrownBy(() -> deduplicator.uniqueKeys(Arrays.asList(new Property("a", ""), null)))
                .withMessage("The element at index 1 is null");
        assertThatNullPointerException()
                .isThrownBy(() -> deduplicator.uniqueBy(List.of("a"), text -> null))
                .withMessage("The key of the element at index 0 is null");
        assertThatNullPointerException()
                .isThrownBy(() -> new Property(null, ""))
                .withMessageContaining("key");
        assertThatNullPointerException()
                .isThrownBy(() -> new Property("", null))
                .withMessageContaining("value");
    }

    @ParameterizedTest
    @MethodSource("everyPath")
    void inputAndResultsShareNothing(PropertyDeduplicator deduplicator) {
        for (String text : List.of("a=1 b=2", "b=1 a=2 b=3")) {
            List<Property> input = new ArrayList<>(parse(text));
            List<Property> result = deduplicator.uniqueKeys(input);
            List<Property> snapshot = List.copyOf(result);
            assertThat(input).isEqualTo(parse(text));

            input.replaceAll(property -> new Property("z", "9"));
            assertThat(deduplicator.uniqueKeys(input)).isEqualTo(parse("z=9"));

            assertThat(result).isEqualTo(snapshot);
            assertThatExceptionOfType(UnsupportedOperationException.class)
                    .isThrownBy(() -> result.set(0, input.get(0)));
        }
    }

    @ParameterizedTest
    @MethodSource("everyPath")
    void aResultDoesNotKeepDroppedElementsAlive(PropertyDeduplicator deduplicator) {
        List<Property> input = new ArrayList<>(parse("b=1 a=2 b=3"));
        WeakReference<Property> dropped = new WeakReference<>(input.get(2));
        List<Property> result = deduplicator.uniqueKeys(input);
        input.clear();
        for (int attempt = 0; attempt < 10 && dropped.get() != null; attempt++) {
            System.gc();
        }
        assertThat(dropped.get()).isNull();
        assertThat(result).hasSize(2);
    }

    @ParameterizedTest
    @MethodSource("everyPath")
    void theKeyFunctionRunsOnceForEachElementInOrder(PropertyDeduplicator deduplicator) {
        List<Property> input = Keys.FEW_HASHES.random(500, 200, new Random(1));
        List<Property> calls = new ArrayList<>();
        deduplicator.uniqueBy(input, property -> {
            calls.add(property);
            return property.key();
        });
        assertThat(calls).isEqualTo(input);
    }

    @ParameterizedTest
    @MethodSource("everyPath")
    void oneInstanceServesManyThreads(PropertyDeduplicator deduplicator) throws Exception {
        List<Callable<Boolean>> tasks = new ArrayList<>();
        for (int seed = 0; seed < 16; seed++) {
            List<Property> input = Keys.NUMBERED.random(2000, 1000, new Random(seed));
            List<Property> alone = deduplicator.uniqueKeys(input);
            tasks.add(() -> Stream.generate(() -> deduplicator.uniqueKeys(input))
                    .limit(100)
                    .allMatch(alone::equals));
        }
        ExecutorService threads = Executors.newFixedThreadPool(tasks.size());
        try {
            for (Future<Boolean> sameAsAlone : threads.invokeAll(tasks)) {
                assertThat(sameAsAlone.get()).isTrue();
            }
        } finally {
            threads.shutdown();
        }
    }

    private static List<Property> parse(String text) {
        return Stream.of(text.split(" ", -1))
                .map(pair -> new Property(pair.substring(0, 1), pair.substring(2)))
                .toList();
    }

    private static List<Property> swapped(List<Property> properties) {
        return properties.stream()
                .map(property -> new Property(property.value(), property.key()))
                .toList();
    }
}
