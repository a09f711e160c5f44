package io.github.sortprop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares every strategy, keep and threshold with {@code LinkedHashMap} and {@code TreeMap}, by identity. */
class DeduplicatorOracleTest {

    @net.jqwik.api.Property(seed = "1", tries = 1500)
    void smallInputs(
            @ForAll Keys keys,
            @ForAll @IntRange(max = 300) int size,
            @ForAll @IntRange(min = 1, max = 600) int ids,
            @ForAll long seed) {
        check(keys.random(size, ids, new Random(seed)));
    }

    @net.jqwik.api.Property(seed = "6", tries = 2000)
    void aHandfulOfRows(@ForAll Keys keys, @ForAll @IntRange(max = 8) int size, @ForAll long seed) {
        check(keys.random(size, 6, new Random(seed)));
    }

    @net.jqwik.api.Property(seed = "7", tries = 3000)
    void shortInputs(
            @ForAll Keys keys,
            @ForAll @IntRange(min = 7, max = 34) int size,
            @ForAll @IntRange(min = 1, max = 200) int ids,
            @ForAll long seed) {
        check(keys.random(size, ids, new Random(seed)));
    }

    @net.jqwik.api.Property(seed = "2", tries = 300)
    void sortedInputsWithAnUnsortedTail(
            @ForAll Keys keys,
            @ForAll @IntRange(max = 200) int size,
            @ForAll @IntRange(max = 3) int tail,
            @ForAll long seed) {
        Random random = new Random(seed);
        List<Property> input = keys.random(size, 100, random);
        input.sort(Property.BY_KEY);
        input.addAll(keys.random(tail, 100, random));
        check(input);
    }

    @net.jqwik.api.Property(seed = "3", tries = 300)
    void arbitraryText(@ForAll @Size(max = 120) List<@StringLength(max = 12) String> texts) {
        List<Property> input = new ArrayList<>();
        texts.forEach(text -> input.add(new Property(text, text.substring(text.length() / 2))));
        texts.forEach(text -> input.add(new Property(text.substring(0, text.length() / 2), text)));
        check(input);
    }

    @ParameterizedTest
    @EnumSource
    void largeInputs(Keys keys) {
        check(keys.random(9_000, 60_000, new Random(4)));
        check(keys.random(21_000, 15_000, new Random(5)));
    }

    private static void check(List<Property> input) {
        int distinct = oracle(input, Property::key, Strategy.MAP, Keep.FIRST).size();
        for (Strategy strategy : Strategy.values()) {
            for (Keep keep : Keep.values()) {
                List<Property> byKey = oracle(input, Property::key, strategy, keep);
                List<Property> byValue = oracle(input, Property::value, strategy, keep);
                for (int threshold : new int[] {
                    0, 1, distinct * 3 / 4, Math.max(0, distinct - 1), distinct, distinct + 1, 8192, Integer.MAX_VALUE
                }) {
                    PropertyDeduplicator deduplicator = PropertyDeduplicator.builder()
                            .strategy(strategy)
                            .keep(keep)
                            .fallbackThreshold(threshold)
                            .build();
                    assertIdentical(byKey, deduplicator.uniqueKeys(input), deduplicator);
                    assertIdentical(byValue, deduplicator.uniqueValues(input), deduplicator);
                    assertIdentical(byKey, deduplicator.uniqueBy(input, Property::key), deduplicator);
                }
            }
        }
    }

    private static List<Property> oracle(
            List<Property> input, Function<Property, String> key, Strategy strategy, Keep keep) {
        Map<String, Property> map = strategy == Strategy.SORT ? new TreeMap<>() : new LinkedHashMap<>();
        input.forEach(property ->
                map.merge(key.apply(property), property, (first, last) -> keep == Keep.FIRST ? first : last));
        return new ArrayList<>(map.values());
    }

    private static void assertIdentical(List<Property> expected, List<Property> actual, PropertyDeduplicator by) {
        assertEquals(expected.size(), actual.size(), by::toString);
        for (int i = 0; i < expected.size(); i++) {
            assertSame(expected.get(i), actual.get(i), by::toString);
        }
    }
}
