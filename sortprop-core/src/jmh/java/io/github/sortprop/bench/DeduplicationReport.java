package io.github.sortprop.bench;

import static io.github.sortprop.bench.Contenders.DEFAULT_THRESHOLD;

import io.github.sortprop.Strategy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Races the deduplicator against its peers, and prints Markdown tables. Times and bytes are for one element. */
public final class DeduplicationReport {

    private final Jmh jmh;

    private DeduplicationReport(Jmh jmh) {
        this.jmh = jmh;
    }

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        DeduplicationReport report = new DeduplicationReport(Jmh.of(args));
        report.againstPeers("MAP", Strategy.MAP, Shape.AVERAGED, Shape.SPECIAL);
        report.againstPeers("SORT", Strategy.SORT, Shape.AVERAGED, Shape.SPECIAL);
        report.againstPeers("distinctBy", Strategy.MAP, Shape.FOR_DISTINCT_BY, Shape.SPECIAL_FOR_DISTINCT_BY);
        report.steps();
        report.thresholds();
    }

    private void againstPeers(String title, Strategy strategy, List<Shape> averaged, List<Shape> special) {
        List<Shape> shapes = Stream.concat(averaged.stream(), special.stream())
                .filter(shape -> jmh.selects(title + " " + shape.name()))
                .toList();
        if (shapes.isEmpty()) {
            return;
        }
        String firstPeer =
                Contenders.label(Contenders.peers(strategy, shapes.get(0)).get(0), shapes.get(0));
        heading(
                title + " against its peers",
                List.of("Shape", "Speed-up", "Best peer", "ns", "Bytes", firstPeer + " bytes"));
        Map<Shape, Double> speedUps = new HashMap<>();
        shapes.forEach(shape -> speedUps.put(shape, againstPeers(strategy, shape)));
        List<Double> logs = shapes.stream()
                .filter(averaged::contains)
                .map(shape -> Math.log(speedUps.get(shape)))
                .toList();
        System.out.printf(
                "%nGeometric mean of the first %d: %s. Lowest of all: %s.%n",
                logs.size(),
                times(Math.exp(
                        logs.stream().mapToDouble(Double::doubleValue).average().orElse(Double.NaN))),
                times(Collections.min(speedUps.values())));
    }

    /** Prints a row, and returns the speed-up over the best peer. */
    private double againstPeers(Strategy strategy, Shape shape) {
        List<String> peers = Contenders.peers(strategy, shape);
        List<String> contenders = new ArrayList<>(List.of(ours(shape, strategy, DEFAULT_THRESHOLD)));
        peers.forEach(peer -> contenders.add(shape.name() + "=" + peer));
        List<Cost> costs = race(contenders, shape);
        Cost ours = costs.get(0);
        List<Double> ratios =
                costs.stream().skip(1).map(peer -> peer.relativeTo(ours)).toList();
        double speedUp = Collections.min(ratios);
        // The profiler would count the fresh strings too.
        boolean countsBytes = !shape.is("fresh");
        row(List.of(
                shape.name(),
                times(speedUp),
                Contenders.label(peers.get(ratios.indexOf(speedUp)), shape),
                each(ours.nanos(), shape),
                countsBytes ? each(ours.bytes(), shape) : "",
                countsBytes ? each(costs.get(1).bytes(), shape) : ""));
        return speedUp;
    }

    /** Small changes of the input that must not cost much. */
    private void steps() {
        if (!jmh.selects("steps")) {
            return;
        }
        heading("Steps", List.of("Strategy and shape", "Against", "Cost an element"));
        step(Strategy.MAP, "words 8300/8300", "words 8100/8100");
        step(Strategy.SORT, "words 8300/8300", "words 8100/8100");
        step(Strategy.SORT, "words 20000/20000 one-wide", "words 20000/20000");
    }

    private void step(Strategy strategy, String changedName, String plainName) {
        Shape changed = new Shape(changedName);
        Shape plain = new Shape(plainName);
        List<Cost> costs = race(
                List.of(ours(changed, strategy, DEFAULT_THRESHOLD), ours(plain, strategy, DEFAULT_THRESHOLD)), plain);
        row(List.of(
                strategy + " " + changedName,
                plainName,
                times(costs.get(0).relativeTo(costs.get(1)) * plain.elementsInAPass() / changed.elementsInAPass())));
    }

    private void thresholds() {
        if (!jmh.selects("thresholds")) {
            return;
        }
        heading("Thresholds", List.of("MAP shape", "0", "8192", "No limit"));
        for (String name : List.of("words 1000/1000", "words 20000/20000", "words 1000000/500000")) {
            Shape shape = new Shape(name);
            List<String> cells = new ArrayList<>(List.of(name));
            race(
                            Stream.of(0, DEFAULT_THRESHOLD, Integer.MAX_VALUE)
                                    .map(threshold -> ours(shape, Strategy.MAP, threshold))
                                    .toList(),
                            shape)
                    .forEach(cost -> cells.add(both(cost, shape)));
            row(cells);
        }
    }

    private static String ours(Shape shape, Strategy strategy, int threshold) {
        return shape.name() + "=" + Contenders.ours(strategy, threshold);
    }

    private List<Cost> race(List<String> contenders, Shape shape) {
        return jmh.race(DeduplicationBenchmark.class, contenders, shape.size() >= 1_000_000);
    }

    private static void heading(String title, List<String> columns) {
        System.out.printf("%n### %s%n%n", title);
        row(columns);
        System.out.println("|---" + "|--:".repeat(columns.size() - 1) + "|");
    }

    private static void row(List<String> cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    private static String both(Cost cost, Shape shape) {
        return "%.1f ns, %.0f B"
                .formatted(cost.nanos() / shape.elementsInAPass(), cost.bytes() / shape.elementsInAPass());
    }

    private static String times(double ratio) {
        return "%.2fx".formatted(ratio);
    }

    private static String each(double value, Shape shape) {
        return "%.1f".formatted(value / shape.elementsInAPass());
    }
}
