package io.github.sortprop.bench;

import io.github.sortprop.Keep;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An input, named as {@code keys size/distinct [variant]}. A variant is {@code last} (keeps the last), {@code sorted}
 * or {@code fresh} (no hash is cached).
 *
 * <p>The keys are a {@link KeyKind}, or {@code Long} ids. Those of {@code step143} are 143 apart, and {@code steps} has a step
 * from 1 to 999 for each input. {@code shards} has one of 16 shards in the high half, and a sequence in the low half.
 */
record Shape(String name) {

    static final List<Shape> OF_TEXT = named(
            "words 4/3",
            "words 10/10",
            "words 50/5",
            "words 100/50",
            "words 1000/10",
            "words 1000/30 fresh",
            "words 1000/1000",
            "words 1000/1000 sorted",
            "words 20000/20000",
            "words 1000000/500000",
            "urls 20/20",
            "urls 1000/1000 fresh",
            "urls 1000/500 last",
            "uuids 1000/10",
            "cyrillic 24/22",
            "chinese 20000/20000",
            "colliding 8000/8000",
            "emails 30/12",
            "emails 300/100",
            "emails 5000/40",
            "emails 5000/4000");

    static final List<Shape> OF_TEXT_BY_FUNCTION =
            named("words 20/20", "words 1000/10", "words 100000/50000", "urls 1000/500 last", "emails 5000/4000");

    static final List<Shape> OF_ANY_KEY = named(
            "long 20/20",
            "long 1000/10",
            "long 1000/1000",
            "long 100000/50000",
            "uuid 1000/500",
            "steps 100/100",
            "steps 1000/1000 sorted",
            "step1 20000/20000 sorted",
            "step143 20000/20000",
            "step1000 100000/100000 sorted",
            "step4194304 20000/20000",
            "shards 20000/20000");

    static final List<Shape> FOR_GROUPING =
            named("long 1000/10", "long 1000/950", "long 100000/50000", "uuid 1000/500");

    /** One operation takes at least this many elements, in as many inputs as that needs. */
    private static final int PASS = 20_000;

    /** So many differently shuffled elements that the branch predictor cannot learn them. */
    private static final int ROTATION = 200_000;

    private static List<Shape> named(String... names) {
        return Stream.of(names).map(Shape::new).toList();
    }

    KeyKind kind() {
        return part(0).matches("step.*|shards") ? KeyKind.LONG : KeyKind.valueOf(part(0).toUpperCase(Locale.ROOT));
    }

    int size() {
        return Integer.parseInt(part(1));
    }

    int elementsInAPass() {
        return inputsInAPass() * size();
    }

    boolean is(String variant) {
        return name.endsWith(" " + variant);
    }

    Keep keep() {
        return is("last") ? Keep.LAST : Keep.FIRST;
    }

    /** Each pass holds the same elements, shuffled anew. Equal keys are separate objects, as a parser would make them. */
    <T> List<List<List<T>>> passes(Function<String, T> element) {
        Random random = new Random(9);
        List<List<T>> inputs = inputs(inputsInAPass(), element, random);
        return Stream.generate(() ->
                        inputs.stream().map(input -> arranged(input, random)).toList())
                .limit(Math.max(2, ROTATION / elementsInAPass()))
                .toList();
    }

    <T> List<List<T>> inputs(int count, Function<String, T> element, Random random) {
        return Stream.generate(() -> keys(random).stream()
                        .map(key -> element.apply(copy(key)))
                        .toList())
                .limit(count)
                .toList();
    }

    static String copy(String key) {
        return new String(key.toCharArray());
    }

    private <T> List<T> arranged(List<T> input, Random random) {
        List<T> arranged = new ArrayList<>(input);
        if (!is("sorted")) {
            Collections.shuffle(arranged, random);
        }
        return arranged;
    }

    private List<String> keys(Random random) {
        List<String> keys = new ArrayList<>(
                endlessKeys(random).distinct().limit(Integer.parseInt(part(2))).toList());

        for (int i = 0; keys.size() < size(); i++) {
            keys.add(keys.get(i));
        }
        if (is("sorted")) {
            Collections.sort(keys);
        }
        return keys;
    }

    private Stream<String> endlessKeys(Random random) {
        String keys = part(0);
        if (keys.equals("shards")) {
            return Stream.iterate(0L, row -> row + 1).map(row -> Long.toString(((row % 16) << 32) + row / 16));
        } else if (keys.startsWith("step")) {
            long step =
                    keys.equals("steps") ? random.nextInt(1, 1000) : Long.parseLong(keys.substring("step".length()));
            // Of one length, so that they sort as text.
            long start = random.nextLong(1_000_000_000_000L, 2_000_000_000_000L);
            return Stream.iterate(start, id -> id + step).map(String::valueOf);
        }
        KeyKind kind = kind();
        return Stream.generate(() -> kind.next(random));
    }

    private int inputsInAPass() {
        return Math.max(1, PASS / size());
    }

    private String part(int index) {
        return name.split("[ /]", -1)[index];
    }
}
