package io.github.sortprop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import io.github.sortprop.testkit.Allocation;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PropertyDeduplicatorTest {

    static Stream<PropertyDeduplicator> everyPath() {
        return Stream.of(Strategy.values())
                .flatMap(strategy -> Stream.of(0, 8192)
                        .map(threshold -> PropertyDeduplicator.builder()
                                .strategy(strategy)
                                .fallbackThreshold(threshold)
                                .build()));
    }

    /** Inputs of each size and kind for which the deduplicator has a path. The last element of each is a repeat. */
    private static Stream<List<Property>> everyInput() {
        Random random = new Random(1);
        return Stream.of(Keys.NUMBERED, Keys.FEW_HASHES)
                .flatMap(keys -> Stream.of(
                        keys.random(2, 100, random),
                        keys.random(11, 100, random),
                        keys.random(30, 1000, random),
                        keys.random(500, 5, random),
                        keys.random(500, 400, random),
                        keys.distinct(9000)))
                .flatMap(input ->
                        Stream.of(input, input.stream().sorted(Property.BY_KEY).toList()))
                .map(input -> {
                    List<Property> repeating = new ArrayList<>(input);
                    repeating.add(new Property(input.get(input.size() - 1).key(), "again"));
                    return repeating;
                });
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
        everyInput().forEach(input -> {
            input.add(null);
            assertThatNullPointerException()
                    .isThrownBy(() -> deduplicator.uniqueKeys(input))
                    .withMessage("The element at index %d is null", input.size() - 1);
        });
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
        for (List<Property> original : everyInput()
                .flatMap(input -> Stream.of(input, deduplicator.uniqueKeys(input)))
                .toList()) {
            List<Property> input = new ArrayList<>(original);
            List<Property> result = deduplicator.uniqueKeys(input);
            List<Property> snapshot = List.copyOf(result);
            assertThat(input).isEqualTo(original);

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
        List<WeakReference<Property>> dropped = new ArrayList<>();
        List<List<Property>> results = everyInput()
                .map(input -> {
                    dropped.add(new WeakReference<>(input.get(input.size() - 1)));
                    return deduplicator.uniqueKeys(input);
                })
                .toList();

        collectGarbage(dropped);

        assertThat(dropped).hasSameSizeAs(results).allMatch(element -> element.get() == null);
        assertThat(results).noneMatch(List::isEmpty);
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

    static Stream<BiFunction<List<Property>, Function<Property, String>, List<?>>> methodsForAnyKey() {
        return everyPath()
                .flatMap(deduplicator -> Stream.<BiFunction<List<Property>, Function<Property, String>, List<?>>>of(
                        deduplicator::distinctBy,
                        deduplicator::duplicatesBy,
                        (input, key) -> deduplicator.mergeBy(input, key, (earlier, later) -> later),
                        (input, key) -> input.stream().collect(deduplicator.toDistinctBy(key, Keep.LAST))));
    }

    @ParameterizedTest
    @MethodSource("methodsForAnyKey")
    void eachMethodForAnyKeyHoldsTheContract(BiFunction<List<Property>, Function<Property, String>, List<?>> method) {
        assertThat(method.apply(List.of(), Property::key)).isEmpty();
        everyInput().forEach(input -> {
            List<Property> original = List.copyOf(input);
            List<Property> asked = new ArrayList<>();

            List<?> result = method.apply(input, property -> asked.add(property) ? property.key() : null);

            assertThat(asked).isEqualTo(original).isEqualTo(input);
            assertThat(result).isNotEmpty().isUnmodifiable();
            String shown = result.toString();
            input.replaceAll(property -> new Property("z", "9"));
            assertThat(result).hasToString(shown);
            assertThatNullPointerException()
                    .isThrownBy(() -> method.apply(input, property -> null))
                    .withMessage("The key of the element at index 0 is null");
            input.add(null);
            assertThatNullPointerException()
                    .isThrownBy(() -> method.apply(input, Property::key))
                    .withMessage("The element at index %d is null", original.size());
        });
    }

    @Test
    void mergingAndGroupingGiveTheDocumentedResults() {
        PropertyDeduplicator deduplicator = PropertyDeduplicator.create();
        List<Property> input = parse("b=1 a=2 c=3 b=4 a=5 b=6");

        assertThat(deduplicator.mergeBy(input, Property::key, (a, b) -> new Property(a.key(), a.value() + b.value())))
                .isEqualTo(parse("b=146 a=25 c=3"));
        assertThat(deduplicator.duplicatesBy(input, Property::key))
                .containsExactly(parse("b=1 b=4 b=6"), parse("a=2 a=5"))
                .allSatisfy(group -> assertThat(group).isUnmodifiable());
        assertThatNullPointerException()
                .isThrownBy(() -> deduplicator.mergeBy(input, Property::key, (a, b) -> null))
                .withMessage("The merge function gave null for the element at index 3");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 8192, Integer.MAX_VALUE})
    void mergingFewKeysNeedsOnlyTheCopyOfTheInput(int threshold) {
        PropertyDeduplicator deduplicator =
                PropertyDeduplicator.builder().fallbackThreshold(threshold).build();
        List<Property> input = Keys.NUMBERED.random(200_000, 500, new Random(1));
        long copy = Allocation.bytesOf(() -> assertThat(input.toArray()).isNotNull());

        assertThat(Allocation.bytesOf(() -> deduplicator.mergeBy(input, Property::key, (earlier, later) -> later)))
                .isBetween(copy - 1024, copy + 40_000);
    }

    @Test
    void aCollectionMayGiveAnArrayOfItsElementsType() {
        Collection<Integer> input = new ArrayList<>(List.of(1, 2, 1)) {
            @Override
            public Object[] toArray() {
                return toArray(new Integer[0]);
            }
        };
        PropertyDeduplicator deduplicator = PropertyDeduplicator.create();

        assertThat(deduplicator.<Number>mergeBy(input, id -> id, (earlier, later) -> 2.5))
                .containsExactly(2.5, 2);
        assertThat(deduplicator.duplicatesBy(input, id -> id)).containsExactly(List.of(1, 1));
    }

    @Test
    void groupsDoNotKeepALoneElementAlive() {
        List<Property> input = new ArrayList<>(parse("a=1 b=2 a=3"));
        WeakReference<Property> lone = new WeakReference<>(input.get(1));
        List<List<Property>> groups = PropertyDeduplicator.create().duplicatesBy(input, Property::key);
        input.clear();

        collectGarbage(List.of(lone));

        assertThat(lone.get()).isNull();
        assertThat(groups).hasSize(1);
    }

    private static void collectGarbage(List<WeakReference<Property>> dropped) {
        for (int attempt = 0; attempt < 10 && dropped.stream().anyMatch(element -> element.get() != null); attempt++) {
            System.gc();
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
