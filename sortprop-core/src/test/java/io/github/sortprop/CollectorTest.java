package io.github.sortprop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import io.github.sortprop.testkit.Allocation;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collector;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code toDistinctBy} holds, and what it does beyond {@code distinctBy}. {@link DistinctByTest} has its oracle. */
class CollectorTest {

    private record Element(int index) {}

    /** Counts its comparisons, and has one hash code. */
    private record Colliding(int id, AtomicInteger comparisons) implements Comparable<Colliding> {

        @Override
        public boolean equals(Object other) {
            return other instanceof Colliding colliding && compareTo(colliding) == 0;
        }

        @Override
        public int hashCode() {
            return 7;
        }

        @Override
        public int compareTo(Colliding other) {
            comparisons.incrementAndGet();
            return Integer.compare(id, other.id);
        }
    }

    private final PropertyDeduplicator deduplicator = PropertyDeduplicator.create();

    @ParameterizedTest
    @CsvSource({"FIRST, false, 10", "LAST, false, 10", "FIRST, true, 10", "LAST, true, 10", "LAST, true, 9000"})
    void itHoldsOneElementForEachKey(Keep keep, boolean parallel, int keys) {
        Queue<WeakReference<Element>> all = new ConcurrentLinkedQueue<>();
        Stream<Element> stream = indexes(50_000, parallel).map(index -> {
            Element element = new Element(index);
            all.add(new WeakReference<>(element));
            return element;
        });
        List<Long> held = new ArrayList<>();

        List<Element> result = stream.collect(beforeTheEnd(
                deduplicator.toDistinctBy((Element element) -> element.index % keys, keep),
                () -> held.add(stillAlive(all, keys))));

        assertThat(held).containsExactly((long) keys);
        assertThat(result).hasSize(keys);
    }

    @ParameterizedTest
    @CsvSource({"false", "true"})
    void theFirstNullIsNamedByItsIndexInTheStream(boolean parallel) {
        assertThatNullPointerException()
                .isThrownBy(() -> indexes(10_000, parallel)
                        .map(index -> index == 6001 || index == 9000 ? null : index)
                        .collect(deduplicator.toDistinctBy(index -> index == 8000 ? null : index % 10)))
                .withMessage("The element at index 6001 is null");
        assertThatNullPointerException()
                .isThrownBy(() -> indexes(10_000, parallel)
                        .collect(deduplicator.toDistinctBy(index -> index >= 7003 ? null : index % 10)))
                .withMessage("The key of the element at index 7003 is null");
    }

    /**
     * It replaces all of its arrays at once, so what a step allocates is what it then holds. The quarter that is left is for
     * the array that it copies from, and for the result.
     */
    @Test
    void fromAMillionKeysOnItHoldsUnderThreeQuartersOfWhatTheJdksMapDoes() {
        List<Long> ids = LongStream.range(0, 2_200_000).boxed().toList();

        // At its fullest, where it takes the least for each key.
        List<Long> some = ids.subList(0, 3 << 16);
        double ofTheMap = (double) Allocation.bytesOfOneRun(() -> {
                    Map<Long, Long> map = new LinkedHashMap<>(1 << 18);
                    some.forEach(id -> map.put(id, id));
                })
                / some.size();
        DistinctElements<Long> distinct = new DistinctElements<>(id -> id, Keep.FIRST);
        double most = 0;
        for (int from = 0; from < ids.size(); from += 1000) {
            List<Long> step = ids.subList(from, from + 1000);
            long bytes = Allocation.bytesOfOneRun(() -> step.forEach(distinct::add));
            most = Math.max(most, (double) bytes / Math.max(from, 1_000_000));
        }

        assertThat(most).isBetween(8.0, 0.75 * ofTheMap);
        assertThat(distinct.toList().equals(ids)).isTrue();
    }

    @Test
    void keysWithOneHashCodeCostNLogN() {
        int size = 1 << 13;
        AtomicInteger comparisons = new AtomicInteger();

        List<Integer> result = indexes(2 * size, false)
                .collect(deduplicator.toDistinctBy(index -> new Colliding(index % size, comparisons)));

        assertThat(result).isEqualTo(indexes(size, false).toList());
        // A tree's step both tests and compares, a new key walks the tree twice, and growing looks each key up again.
        assertThat(comparisons.get()).isLessThan(16 * size * 13);
    }

    private static Stream<Integer> indexes(int size, boolean parallel) {
        Stream<Integer> indexes = IntStream.range(0, size).boxed();
        return parallel ? indexes.parallel() : indexes;
    }

    private static <T, A, R> Collector<T, A, R> beforeTheEnd(Collector<T, A, R> collector, Runnable action) {
        return Collector.of(collector.supplier(), collector.accumulator(), collector.combiner(), container -> {
            action.run();
            return collector.finisher().apply(container);
        });
    }

    /** Collects garbage until no more than the expected number are left, or that is given up. */
    private static long stillAlive(Queue<WeakReference<Element>> all, int expected) {
        long alive = all.size();
        for (int attempt = 0; attempt < 10 && alive > expected; attempt++) {
            System.gc();
            alive = all.stream()
                    .map(WeakReference::get)
                    .filter(Objects::nonNull)
                    .count();
        }
        return alive;
    }
}
