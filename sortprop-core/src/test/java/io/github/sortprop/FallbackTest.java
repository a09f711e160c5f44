package io.github.sortprop;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.testkit.Allocation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FallbackTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 100, 8192, 20_000})
    void theTableLeavesOutExactlyTheKeysPastItsCapacity(int distinct) {
        List<Property> input = new ArrayList<>(Keys.NUMBERED.distinct(distinct));
        input.addAll(Keys.NUMBERED.distinct(distinct));

        assertThat(unplacedRows(input, 0)).isEqualTo(2 * distinct);
        assertThat(unplacedRows(input, distinct - 1)).isEqualTo(2);
        assertThat(unplacedRows(input, distinct)).isZero();
        assertThat(unplacedRows(input, distinct + 1)).isZero();
    }

    @Test
    void passingTheThresholdReadsOnlyTheKeysOfFullTablesAgain() {
        List<Property> input = Keys.NUMBERED.distinct(50_000);

        // The slack is for the keys that found a table full, and for tags that match by chance.
        assertThat(reads(input, 8192)).isBetween(50_000L, 50_000L + 1024 + 8192 + 100);
        assertThat(reads(input, Integer.MAX_VALUE)).isBetween(50_000L, 50_000L + 1024 + 100);
    }

    @ParameterizedTest
    @ValueSource(ints = {1024, 1025, 2000, 8000})
    void outgrowingTheFirstTableCostsFewReads(int size) {
        assertThat(reads(Keys.NUMBERED.distinct(size), 8192)).isBetween((long) size, size * 11L / 10);
    }

    @ParameterizedTest
    @CsvSource({
        "40, 40",
        "100, 70",
        "1100, 1100",
        "3072, 3072",
        "8193, 8193",
        "8224, 8224",
        "8300, 8300",
        "20000, 9000",
        "20000, 20000",
        "24576, 24576",
        "50000, 10",
        "50000, 1025",
        "50000, 9000"
    })
    void noThresholdCostsMemory(int size, int distinct) {
        assertNoThresholdCostsMemory(shuffled(size, distinct));
    }

    @Test
    void noThresholdCostsMemoryWhereKeysCollideInPairs() {
        assertNoThresholdCostsMemory(collidingInPairs(30_000));
    }

    private static void assertNoThresholdCostsMemory(List<Property> input) {
        List<Consumer<PropertyDeduplicator>> calls = List.of(
                deduplicator -> deduplicator.uniqueKeys(input),
                deduplicator -> deduplicator.uniqueBy(input, Property::key),
                deduplicator -> deduplicator.distinctBy(input, Property::key));
        for (Strategy strategy : Strategy.values()) {
            for (Consumer<PropertyDeduplicator> call : calls) {
                long unbounded = bytes(strategy, Integer.MAX_VALUE, call);
                for (int threshold : new int[] {0, 1, 50, 1024, 8192}) {
                    // The slack is for the few small objects that the JIT may or may not have removed.
                    assertThat(bytes(strategy, threshold, call))
                            .as("%s at %d", strategy, threshold)
                            .isLessThanOrEqualTo(unbounded + 256);
                }
            }
        }
    }

    @Test
    void theDefaultSavesAQuarterFromAHundredThousandKeys() {
        List<Property> input = shuffled(100_000, 100_000);
        Consumer<PropertyDeduplicator> byKey = deduplicator -> deduplicator.uniqueKeys(input);
        Consumer<PropertyDeduplicator> byAnyKey = deduplicator -> deduplicator.distinctBy(input, Property::key);

        assertThat(bytes(Strategy.MAP, 8192, byKey))
                .isLessThan(bytes(Strategy.MAP, Integer.MAX_VALUE, byKey) * 75 / 100);
        assertThat(bytes(Strategy.MAP, 8192, byAnyKey))
                .isLessThan(bytes(Strategy.MAP, Integer.MAX_VALUE, byAnyKey) * 80 / 100);
    }

    @Test
    void aPartThatCrowdingHashesOverfillLosesNothing() {
        List<Property> distinct = Keys.ONE_SLOT.distinct(5000);
        List<Property> input = new ArrayList<>(distinct);
        input.addAll(distinct);

        assertThat(deduplicator(Strategy.MAP, 0).uniqueKeys(input)).isEqualTo(distinct);
    }

    static int[] spreadHashes(List<Property> input) {
        return input.stream()
                .mapToInt(property -> property.key().hashCode() * Deduplication.SPREAD)
                .toArray();
    }

    static int unplacedRows(List<Property> input, int capacity) {
        IndexTable table = new IndexTable(input.size(), capacity);
        OnePass.fold(new Rows<>(input, Rows.Source.PROPERTY_KEY, null), table, Rows.keeping(Keep.FIRST));
        long taken = IntStream.of(table.slots).filter(slot -> slot != 0).count();
        Set<Property> placed = input.stream().distinct().limit(taken).collect(Collectors.toSet());
        return (int) input.stream().filter(row -> !placed.contains(row)).count();
    }

    /** Distinct keys, each of which has the hash code of one other. */
    static List<Property> collidingInPairs(int size) {
        Random random = new Random(1);
        return random.longs(size / 2)
                .boxed()
                .flatMap(id -> Stream.of(new Property("Aa" + id, ""), new Property("BB" + id, "")))
                .toList();
    }

    private static List<Property> shuffled(int size, int distinct) {
        List<Property> input = new ArrayList<>(Keys.NUMBERED.distinct(distinct));
        IntStream.range(distinct, size).forEach(row -> input.add(input.get(row - distinct)));
        Collections.shuffle(input, new Random(1));
        return input;
    }

    private static long bytes(Strategy strategy, int threshold, Consumer<PropertyDeduplicator> call) {
        PropertyDeduplicator deduplicator = deduplicator(strategy, threshold);
        return Allocation.bytesOf(() -> call.accept(deduplicator));
    }

    private static long reads(List<Property> input, int threshold) {
        CountingRows rows = new CountingRows(input);
        deduplicator(Strategy.MAP, threshold).deduplicate(rows, Keep.FIRST);
        return rows.reads;
    }

    private static PropertyDeduplicator deduplicator(Strategy strategy, int threshold) {
        return PropertyDeduplicator.builder()
                .strategy(strategy)
                .fallbackThreshold(threshold)
                .build();
    }
}
