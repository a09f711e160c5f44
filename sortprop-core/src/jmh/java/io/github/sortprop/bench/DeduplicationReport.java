package io.github.sortprop.bench;

import static io.github.sortprop.bench.Contenders.DEFAULT_THRESHOLD;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
                List.of("Shape", "Speed-up", "Best peer", "ns", "Bytes", firstPeer + " bytes"),
                "Baseline's speed-up");
        List<List<Double>> speedUps =
                shapes.stream().map(shape -> againstPeers(job, shape)).toList();

        for (int commit = 0; commit < speedUps.get(0).size(); commit++) {
            summary(commit, speedUps);
        }
    }

    /** Prints a row, and returns the speed-up over the best peer for each commit. */
    private List<Double> againstPeers(Job job, Shape shape) {
        List<String> ours = Contenders.ours(job, DEFAULT_THRESHOLD);
        List<String> peers = Contenders.peers(job, shape);
        List<Cost> costs = race(Stream.concat(ours.stream(), peers.stream()), shape);
        Cost cost = costs.get(0);
        List<Cost> peerCosts = costs.subList(ours.size(), costs.size());
        Cost best = Collections.min(peerCosts, Comparator.comparingDouble(peer -> peer.relativeTo(cost)));
        List<Double> speedUps =
                costs.stream().limit(ours.size()).map(best::relativeTo).toList();
        // The profiler would count the fresh strings too.
        boolean countsBytes = !shape.is("fresh");
        List<String> cells = new ArrayList<>(List.of(
                shape.name(),
                times(speedUps.get(0)),
                Contenders.label(peers.get(peerCosts.indexOf(best)), shape),
                each(cost.nanos(), shape),
                countsBytes ? each(cost.bytes(), shape) : "",
                countsBytes ? each(peerCosts.get(0).bytes(), shape) : ""));
        speedUps.stream().skip(1).forEach(baseline -> cells.add(times(baseline)));
        row(cells);
        return speedUps;
    }

    private static void summary(int commit, List<List<Double>> speedUps) {
        DoubleSummaryStatistics logs =
                speedUps.stream().mapToDouble(row -> Math.log(row.get(commit))).summaryStatistics();
        System.out.printf(
                "%n%s mean of all %d: %s. Lowest: %s.%n",
                commit == 0 ? "Geometric" : "The baseline's",
                logs.getCount(),
                times(Math.exp(logs.getAverage())),
                times(Math.exp(logs.getMin())));
    }

    /** Each threshold against none, on the same input. */
    private void thresholds() {
        if (!jmh.selects("thresholds")) {
            return;
        }
        List<Integer> thresholds = List.of(Integer.MAX_VALUE, 0, DEFAULT_THRESHOLD, 65_536);
        heading(
                "Thresholds",
                List.of("Method and shape", "Bytes with none", "0", "8192", "65536"),
                "Time against the baseline's, for each");
        for (String name : List.of(
                "MAP words 8300/8300",
                "MAP words 20000/2000",
                "MAP words 20000/20000",
                "MAP words 100000/10000",
                "MAP words 100000/100000",
                "MAP words 1000000/1000000",
                "SORT words 100000/100000",
                "DISTINCT_BY long 100000/100000")) {
            Job job = Job.valueOf(name.split(" ", 2)[0]);
            Shape shape = new Shape(name.split(" ", 2)[1]);
            List<Cost> costs =
                    race(thresholds.stream().flatMap(threshold -> Contenders.ours(job, threshold).stream()), shape);
            int commits = costs.size() / thresholds.size();
            Cost none = costs.get(0);
            List<String> cells = new ArrayList<>(List.of(job.label + " " + shape.name(), each(none.bytes(), shape)));
            for (int at = commits; at < costs.size(); at += commits) {
                Cost cost = costs.get(at);
                cells.add(times(cost.bytes() / none.bytes()) + " bytes, " + times(cost.relativeTo(none)) + " time");
            }
            if (commits > 1) {
                cells.add(IntStream.range(0, thresholds.size())
                        .mapToObj(column -> times(costs.get(2 * column).relativeTo(costs.get(2 * column + 1))))
                        .collect(Collectors.joining(", ")));
            }
            row(cells);
        }
    }

    private List<Cost> race(Stream<String> methods, Shape shape) {
        List<String> contenders =
                methods.map(method -> shape.name() + "=" + method).toList();
        return jmh.race(DeduplicationBenchmark.class, contenders, shape.size() >= 1_000_000);
    }

    private static void heading(String title, List<String> ownColumns, String baselineColumn) {
        List<String> columns = new ArrayList<>(ownColumns);
        if (!Jmh.BASELINE.isEmpty()) {
            columns.add(baselineColumn);
        }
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
