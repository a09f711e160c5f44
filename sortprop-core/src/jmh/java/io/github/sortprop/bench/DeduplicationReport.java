package io.github.sortprop.bench;

import io.github.sortprop.Strategy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Races the deduplicator against its peers, and prints Markdown tables. Times and bytes are for one element. */
public final class DeduplicationReport {

    private static final int DEFAULT_THRESHOLD = 8192;

    private final Jmh jmh;

    private DeduplicationReport(Jmh jmh) {
        this.jmh = jmh;
    }

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        DeduplicationReport report = new DeduplicationReport(Jmh.of(args));
        report.againstPeers(Strategy.MAP);
        report.againstPeers(Strategy.SORT);
        report.scaling();
        report.thresholds();
    }

    private void againstPeers(Strategy strategy) {
        List<Shape> shapes = Shape.compared().stream()
                .filter(shape -> jmh.selects(strategy + " " + shape.name()))
                .toList();
        if (shapes.isEmpty()) {
            return;
        }
        List<Peer> peers = Peer.of(strategy);
        List<String> columns = new ArrayList<>(List.of("Shape", "Speed-up", "ns", "Floor ns"));
        peers.forEach(peer -> columns.add(peer.label));
        columns.addAll(List.of("Bytes", peers.get(0).label + " bytes"));
        heading(strategy + " against its peers", columns);
        List<Double> speedUps = new ArrayList<>();
        for (Shape shape : shapes) {
            speedUps.add(againstPeers(strategy, shape, peers));
        }
        System.out.printf(
                "%nGeometric mean: %s. Lowest: %s.%n",
                times(Math.exp(
                        speedUps.stream().mapToDouble(Math::log).average().orElseThrow())),
                times(Collections.min(speedUps)));
    }

    /** Prints a row, and returns the speed-up over the best peer. */
    private double againstPeers(Strategy strategy, Shape shape, List<Peer> peers) {
        List<String> contenders =
                new ArrayList<>(List.of(ours(shape.name(), strategy, DEFAULT_THRESHOLD), shape.name() + ":FLOOR"));
        peers.forEach(peer -> contenders.add(shape.name() + ":" + peer));
        List<Cost> costs = race(contenders, shape);
        Cost ours = costs.get(0);
        List<Double> ratios =
                costs.stream().skip(2).map(peer -> peer.relativeTo(ours)).toList();

        List<String> cells = new ArrayList<>(List.of(
                shape.name(),
                times(Collections.min(ratios)),
                each(ours.nanos(), shape),
                each(costs.get(1).nanos(), shape)));
        ratios.forEach(ratio -> cells.add(times(ratio)));
        cells.addAll(List.of(each(ours.bytes(), shape), each(costs.get(2).bytes(), shape)));
        row(cells);
        return Collections.min(ratios);
    }

    private void scaling() {
        if (!jmh.selects("scaling")) {
            return;
        }
        heading(
                "Scaling",
                List.of(
                        "Strategy and keys",
                        "Cost an element, 8,300 against 8,100 keys",
                        "Time, 1,000,000 against 100,000",
                        "The same for the floor"));
        for (Strategy strategy : Strategy.values()) {
            for (String keys : Shape.KEY_KINDS) {
                Shape above = new Shape("8300/1.0 " + keys);
                Shape below = new Shape("8100/1.0 " + keys);
                List<Cost> cliff = race(
                        List.of(
                                ours(above.name(), strategy, DEFAULT_THRESHOLD),
                                ours(below.name(), strategy, DEFAULT_THRESHOLD)),
                        above);
                String large = "1000000/0.5 " + keys;
                String small = "100000/0.5 " + keys;
                List<Cost> growth = race(
                        List.of(
                                ours(large, strategy, DEFAULT_THRESHOLD),
                                ours(small, strategy, DEFAULT_THRESHOLD),
                                large + ":FLOOR",
                                small + ":FLOOR"),
                        above);
                row(List.of(
                        strategy + " " + keys,
                        times(cliff.get(0).relativeTo(cliff.get(1)) * below.size() / above.size()),
                        times(growth.get(0).relativeTo(growth.get(1))),
                        times(growth.get(2).relativeTo(growth.get(3)))));
            }
        }
    }

    private void thresholds() {
        if (!jmh.selects("thresholds")) {
            return;
        }
        heading("Thresholds", List.of("Strategy and shape", "0", "8192", "No limit", "LinkedHashMap"));
        for (String row : List.of(
                "MAP 1000/0.01 short",
                "MAP 1000/1.0 short",
                "MAP 100000/0.5 short",
                "MAP 1000000/0.5 short",
                "MAP 65536/1.0 colliding",
                "SORT 65536/1.0 colliding")) {
            Strategy strategy = Strategy.valueOf(row.substring(0, row.indexOf(' ')));
            Shape shape = new Shape(row.substring(row.indexOf(' ') + 1));
            List<String> cells = new ArrayList<>(List.of(row));
            race(
                            List.of(
                                    ours(shape.name(), strategy, 0),
                                    ours(shape.name(), strategy, DEFAULT_THRESHOLD),
                                    ours(shape.name(), strategy, Integer.MAX_VALUE),
                                    shape.name() + ":" + Peer.LINKED_HASH_MAP),
                            shape)
                    .forEach(cost -> cells.add(both(cost, shape)));
            row(cells);
        }
    }

    private static String ours(String shape, Strategy strategy, int threshold) {
        return shape + ":" + strategy + ":" + threshold;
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
        return "%.1f ns, %.0f B".formatted(cost.nanos() / shape.size(), cost.bytes() / shape.size());
    }

    private static String times(double ratio) {
        return "%.2fx".formatted(ratio);
    }

    private static String each(double value, Shape shape) {
        return "%.1f".formatted(value / shape.size());
    }
}
