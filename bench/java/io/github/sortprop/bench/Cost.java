package io.github.sortprop.bench;

import java.util.List;
import java.util.stream.IntStream;

/** What one operation of a contender took in each round of a race. */
public record Cost(List<Double> nanosByRound, List<Double> bytesByRound) {

    public double nanos() {
        return median(nanosByRound);
    }

    public double bytes() {
        return median(bytesByRound);
    }

    /** Compares round by round, so that a change in the machine's speed cancels out. */
    public double relativeTo(Cost other) {
        return median(IntStream.range(0, nanosByRound.size())
                .mapToObj(round -> nanosByRound.get(round) / other.nanosByRound.get(round))
                .toList());
    }

    private static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }
}
