package io.github.sortprop.bench;

import io.github.sortprop.Keep;
import io.github.sortprop.Property;
import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.Strategy;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

@State(Scope.Thread)
public class DeduplicationBenchmark {

    @Param("1000/1.0 short")
    public String shape;

    @Param("MAP")
    public Strategy strategy;

    @Param("8192")
    public int threshold;

    @Param("LINKED_HASH_MAP")
    public String peerName;

    private List<List<Property>> inputs;
    private int turn;
    private Keep keep;
    private Peer peer;
    private PropertyDeduplicator deduplicator;

    @Setup
    public void prepare() {
        inputs = new Shape(shape).inputs();
        keep = new Shape(shape).keep();
        peer = Peer.valueOf(peerName);
        deduplicator = PropertyDeduplicator.builder()
                .strategy(strategy)
                .keep(keep)
                .fallbackThreshold(threshold)
                .build();
        // Otherwise the first collection moves the inputs at another moment for each contender.
        System.gc();
    }

    @Benchmark
    public List<Property> sortprop() {
        return deduplicator.uniqueKeys(next());
    }

    @Benchmark
    public List<Property> peer() {
        return peer.uniqueKeys(next(), keep);
    }

    /** What any method must do: read each key's hash, and copy the list. */
    @Benchmark
    public List<Property> floor(Blackhole blackhole) {
        List<Property> input = next();
        int hashes = 0;
        for (Property property : input) {
            hashes += property.key().hashCode();
        }
        blackhole.consume(hashes);
        return new ArrayList<>(input);
    }

    private List<Property> next() {
        turn = turn + 1 == inputs.size() ? 0 : turn + 1;
        return inputs.get(turn);
    }
}
