package io.github.sortprop.bench;

import io.github.sortprop.Keep;
import io.github.sortprop.Property;
import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.Strategy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** A contender is named {@code shape:FLOOR}, {@code shape:PEER}, or {@code shape:STRATEGY:threshold} for ours. */
public class DeduplicationBenchmark extends Race {

    /** Keeps the floor's reads from being optimized away. */
    public int hashes;

    private final Map<Shape, Inputs> inputsByShape = new HashMap<>();

    @Override
    protected Callable<?> contender(String name) {
        String[] parts = name.split(":", -1);
        Shape shape = new Shape(parts[0]);
        Inputs inputs = inputsByShape.computeIfAbsent(shape, Inputs::new);
        Keep keep = shape.keep();
        if (parts.length == 3) {
            PropertyDeduplicator deduplicator = PropertyDeduplicator.builder()
                    .strategy(Strategy.valueOf(parts[1]))
                    .fallbackThreshold(Integer.parseInt(parts[2]))
                    .build();
            return () -> deduplicator.uniqueKeys(inputs.next(), keep);
        }
        if (parts[1].equals("FLOOR")) {
            return () -> floor(inputs.next());
        }
        Peer peer = Peer.valueOf(parts[1]);
        return () -> peer.uniqueKeys(inputs.next(), keep == Keep.FIRST);
    }

    /** What any method must do: read each key's hash, and copy the list. */
    private List<Property> floor(List<Property> input) {
        int sum = 0;
        for (Property property : input) {
            sum += property.key().hashCode();
        }
        hashes = sum;
        return new ArrayList<>(input);
    }

    private static final class Inputs {

        private final List<List<Property>> all;
        private int turn;

        Inputs(Shape shape) {
            all = shape.inputs();
        }

        List<Property> next() {
            turn = turn + 1 == all.size() ? 0 : turn + 1;
            return all.get(turn);
        }
    }
}
