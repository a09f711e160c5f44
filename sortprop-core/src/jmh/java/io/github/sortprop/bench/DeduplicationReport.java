package io.github.sortprop.bench;

import static io.github.sortprop.bench.Contenders.DEFAULT_THRESHOLD;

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
        Stream.of(Job.values()).forEach(report::againstPeers);
        report.thresholds();
    }

    private void againstPeers(Job job) {
        String title = job.label;
        List<Shape> shapes = job.shapes().stream()
                .filter(shape -> jmh.selects(title + " " + shape.name()))
                .toList();
        if (shapes.isEmpty()) {
            return;
        }
        String firstPeer = Contenders.label(Contenders.peers(job, shapes.get(0)).get(0), shapes.get(0));
        heading(
                title + " against its peers",
                List.of("Shape", "Speed-up", "Best peer", "ns", "Bytes", firstPeer + " bytes"));
        Map<Shape, Double> speedUps = new HashMap<>();
        shapes.forEach(shape -> speedUps.put(shape, againstPeers(job, shape)));
        List<Double> logs =
                shapes.stream().map(shape -> Math.log(speedUps.get(shape))).toList();

        System.out.printf(
                "%nGeometric mean of all %d: %s. Lowest: %s.%n",
                logs.size(),
                times(Math.exp(
                        logs.stream().mapToDouble(Double::doubleValue).average().orElse(Double.NaN))),
                times(Collections.min(speedUps.values())));
    }

    /** Prints a row, and returns the speed-up over the best peer. */
    private double againstPeers(Job job, Shape shape) {
        List<String> peers = Contenders.peers(job, shape);
        List<String> contenders = new ArrayList<>(List.of(ours(shape, job, DEFAULT_THRESHOLD)));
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

    /** Each threshold against none, on the same input. */
    private void thresholds() {
        if (!jmh.selects("thresholds")) {
            return;
        }
        List<Integer> thresholds = List.of(Integer.MAX_VALUE, 0, DEFAULT_THRESHOLD, 65_536);
        heading("Thresholds", List.of("Method and shape", "Bytes with none", "0", "8192", "65536"));
        for (String name : List.of(
                "MAP words 8300/8300",
                "MAP words 20000/20000",
                "MAP words 100000/100000",
                "MAP words 1000000/1000000",
                "SORT words 100000/100000",
                "DISTINCT_BY long 100000/100000")) {
            Job job = Job.valueOf(name.split(" ", 2)[0]);
            Shape shape = new Shape(name.split(" ", 2)[1]);
            List<Cost> costs = race(
                    thresholds.stream()
                            .map(threshold -> ours(shape, job, threshold))
                            .toList(),
                    shape);
            Cost none = costs.get(0);
            List<String> cells = new ArrayList<>(List.of(job.label + " " + shape.name(), each(none.bytes(), shape)));
            costs.stream()
                    .skip(1)
                    .forEach(cost -> cells.add(
                            times(cost.bytes() / none.bytes()) + " bytes, " + times(cost.relativeTo(none)) + " time"));
            row(cells);
        }
    }

    private static String ours(Shape shape, Job job, int threshold) {
        return shape.name() + "=" + Contenders.ours(job, threshold);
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

    private static String times(double ratio) {
        return "%.2fx".formatted(ratio);
    }

    private static String each(double value, Shape shape) {
        return "%.1f".formatted(value / shape.elementsInAPass());
    }
}
