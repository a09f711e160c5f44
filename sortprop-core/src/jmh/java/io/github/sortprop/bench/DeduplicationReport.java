package io.github.sortprop.bench;

import io.github.sortprop.Strategy;
import io.github.sortprop.bench.Jmh.Cost;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Measures the deduplicator and its peers, and prints Markdown tables. Times and bytes are for one element. */
public final class DeduplicationReport {

    private static final int DEFAULT_THRESHOLD = 8192;

    private final Jmh jmh;
    private final Map<List<Object>, Cost> measured = new HashMap<>();

    private DeduplicationReport(Jmh jmh) {
        this.jmh = jmh;
    }

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        DeduplicationReport report = new DeduplicationReport(Jmh.of(args));
        for (Strategy strategy : Strategy.values()) {
            report.againstPeers(strategy);
        }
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
            Cost ours = ours(shape, strategy, DEFAULT_THRESHOLD);
            List<Double> ratios = peers.stream()
                    .map(peer -> peer(shape, peer).nanos() / ours.nanos())
                    .toList();
            double speedUp = ratios.stream().min(Double::compare).orElseThrow();
            speedUps.add(speedUp);
            List<String> cells = new ArrayList<>(List.of(
                    shape.name(),
                    times(speedUp),
                    number(ours.nanos()),
                    number(measure(shape, "floor", Map.of()).nanos())));
            ratios.forEach(ratio -> cells.add(times(ratio)));
            cells.addAll(List.of(
                    number(ours.bytes()), number(peer(shape, peers.get(0)).bytes())));
            row(cells);
        }
        System.out.printf(
                "%nGeometric mean: %s. Lowest: %s.%n",
                times(Math.exp(
                        speedUps.stream().mapToDouble(Math::log).average().orElseThrow())),
                times(speedUps.stream().min(Double::compare).orElseThrow()));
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
                        "Time, 1,000,000 against 100,000"));
        for (Strategy strategy : Strategy.values()) {
            for (String keys : Shape.KEY_KINDS) {
                row(List.of(
                        strategy + " " + keys,
                        times(growth(strategy, "8100/1.0 " + keys, "8300/1.0 " + keys)),
                        times(10 * growth(strategy, "100000/0.5 " + keys, "1000000/0.5 " + keys))));
            }
        }
    }

    private double growth(Strategy strategy, String smaller, String larger) {
        return ours(new Shape(larger), strategy, DEFAULT_THRESHOLD).nanos()
                / ours(new Shape(smaller), strategy, DEFAULT_THRESHOLD).nanos();
    }

    private void thresholds() {
        if (!jmh.selects("thresholds")) {
            return;
        }
        heading("Thresholds", List.of("Strategy and shape", "0", "8192", "No limit", "LinkedHashMap"));
        for (Strategy strategy : Strategy.values()) {
            for (String name :
                    List.of("1000/0.01 short", "1000/1.0 short", "1000000/0.5 short", "65536/1.0 colliding")) {
                Shape shape = new Shape(name);
                List<String> cells = new ArrayList<>(List.of(strategy + " " + name));
                for (int threshold : new int[] {0, DEFAULT_THRESHOLD, Integer.MAX_VALUE}) {
                    cells.add(both(ours(shape, strategy, threshold)));
                }
                cells.add(both(peer(shape, Peer.LINKED_HASH_MAP)));
                row(cells);
            }
        }
    }

    private Cost ours(Shape shape, Strategy strategy, int threshold) {
        return measure(shape, "sortprop", Map.of("strategy", strategy.name(), "threshold", String.valueOf(threshold)));
    }

    private Cost peer(Shape shape, Peer peer) {
        return measure(shape, "peer", Map.of("peerName", peer.name()));
    }

    private Cost measure(Shape shape, String method, Map<String, String> params) {
        return measured.computeIfAbsent(List.of(shape, method, params), key -> {
            Map<String, String> all = new HashMap<>(params);
            all.put("shape", shape.name());
            Cost call = jmh.measure(DeduplicationBenchmark.class, method, all);
            return new Cost(call.nanos() / shape.size(), call.bytes() / shape.size());
        });
    }

    private static void heading(String title, List<String> columns) {
        System.out.printf("%n### %s%n%n", title);
        row(columns);
        System.out.println("|---" + "|--:".repeat(columns.size() - 1) + "|");
    }

    private static void row(List<String> cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    private static String both(Cost cost) {
        return "%.1f ns, %.0f B".formatted(cost.nanos(), cost.bytes());
    }

    private static String times(double ratio) {
        return "%.2fx".formatted(ratio);
    }

    private static String number(double value) {
        return "%.1f".formatted(value);
    }
}
