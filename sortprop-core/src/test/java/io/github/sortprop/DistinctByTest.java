package io.github.sortprop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares the methods for any key with the JDK's maps and collectors. An element knows its index, so equal results are identical. */
class DistinctByTest {

    record Element(int index, Object key) {}

    /** Shows the order of its calls, and gives another key, which must not count. */
    private static Element fold(Element earlier, Element later) {
        return new Element(31 * earlier.index + later.index + 1, "merged");
    }

    record Point(int x, int y) {}

    /** Has no order, and few hash codes. */
    record Colliding(int id, int hashes) {

        @Override
        public boolean equals(Object other) {
            return other instanceof Colliding colliding && id == colliding.id;
        }

        @Override
        public int hashCode() {
            return id % hashes;
        }
    }

    enum Kind {
        LONG(id -> 1000L + id),
        LONG_WITH_ONE_HASH(id -> (long) id << 32 | id),
        UUIDS(id -> new UUID(id * 0x9E3779B97F4A7C15L, id)),
        RECORD(id -> new Point(id % 50, id / 50)),
        FEW_HASHES(id -> new Colliding(id, 700)),
        STRING(Keys.FEW_HASHES::key),
        // 7, 7L and "\7" share a hash code and differ; the two lists are of different classes and equal.
        MIXED(id -> List.<Object>of(
                        id / 6,
                        (long) (id / 6),
                        String.valueOf((char) (id / 6)),
                        List.of(id / 6),
                        new ArrayList<>(List.of(id / 6)),
                        new Point(0, id / 6))
                .get(id % 6));

        @SuppressWarnings("ImmutableEnumChecker")
        final IntFunction<Object> key;

        Kind(IntFunction<Object> key) {
            this.key = key;
        }
    }

    @net.jqwik.api.Property(seed = "1", tries = 1000)
    void smallInputs(
            @ForAll Kind kind,
            @ForAll @IntRange(max = 300) int size,
            @ForAll @IntRange(min = 1, max = 2000) int ids,
            @ForAll long seed) {
        check(random(kind.key, size, ids, seed));
    }

    @net.jqwik.api.Property(seed = "2", tries = 200)
    void unorderedKeysThatCollide(
            @ForAll @IntRange(min = 1, max = 5) int hashes, @ForAll @IntRange(max = 150) int size, @ForAll long seed) {
        check(random(id -> new Colliding(id, hashes), size, 100, seed));
    }

    @ParameterizedTest
    @EnumSource
    void largeInputs(Kind kind) {
        check(random(kind.key, 21_000, 15_000, 3));
    }

    @Test
    void nullsAreNamedAndTheFunctionRunsOnceForEachElement() {
        PropertyDeduplicator deduplicator =
                PropertyDeduplicator.builder().fallbackThreshold(1).build();
        assertThatNullPointerException()
                .isThrownBy(() -> deduplicator.distinctBy(Arrays.asList(1, null), id -> id))
                .withMessage("The element at index 1 is null");
        assertThatNullPointerException()
                .isThrownBy(() -> deduplicator.distinctBy(List.of(1, 2), id -> id == 2 ? null : id))
                .withMessage("The key of the element at index 1 is null");

        List<Integer> asked = new ArrayList<>();
        List<Integer> result = deduplicator.distinctBy(List.of(3, 1, 3, 2), id -> asked.add(id) ? id : null);
        assertThat(asked).containsExactly(3, 1, 3, 2);
        assertThat(result).containsExactly(3, 1, 2).isUnmodifiable();
    }

    private static List<Element> random(IntFunction<Object> key, int size, int ids, long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, size)
                .mapToObj(index -> new Element(index, key.apply(random.nextInt(ids))))
                .toList();
    }

    private static void check(List<Element> input) {
        List<Element> merged = List.copyOf(input.stream()
                .collect(Collectors.toMap(Element::key, element -> element, DistinctByTest::fold, LinkedHashMap::new))
                .values());
        List<List<Element>> groups = input.stream()
                .collect(Collectors.groupingBy(Element::key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(group -> group.size() > 1)
                .toList();
        for (Keep keep : Keep.values()) {
            Map<Object, Element> oracle = new LinkedHashMap<>();
            input.forEach(
                    element -> oracle.merge(element.key, element, (first, last) -> keep == Keep.FIRST ? first : last));
            int distinct = oracle.size();
            for (Strategy strategy : Strategy.values()) {
                for (int threshold : new int[] {0, distinct * 3 / 4, distinct, 8192, Integer.MAX_VALUE}) {
                    PropertyDeduplicator deduplicator = PropertyDeduplicator.builder()
                            .strategy(strategy)
                            .keep(keep)
                            .fallbackThreshold(threshold)
                            .build();
                    assertEquals(
                            List.copyOf(oracle.values()),
                            deduplicator.distinctBy(input, Element::key),
                            deduplicator::toString);
                    assertEquals(
                            List.copyOf(oracle.values()),
                            input.parallelStream().collect(deduplicator.toDistinctBy(Element::key)),
                            deduplicator::toString);
                    assertEquals(
                            merged,
                            deduplicator.mergeBy(input, Element::key, DistinctByTest::fold),
                            deduplicator::toString);
                    assertEquals(groups, deduplicator.duplicatesBy(input, Element::key), deduplicator::toString);
                }
            }
        }
    }
}
