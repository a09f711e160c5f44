package io.github.sortprop.spring.bench;

import io.github.sortprop.bench.Cost;
import io.github.sortprop.bench.Jmh;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints what sortprop costs an idle app on each server, as Markdown tables. */
public final class RequestReport {

    private record Workload(String label, IdleApp.Setup setup, Traffic traffic) {}

    private static final List<Workload> ROWS = List.of(
            new Workload("Repeats", IdleApp.Setup.REQUESTS, Traffic.REPEATS),
            new Workload("Clean", IdleApp.Setup.REQUESTS, Traffic.CLEAN),
            new Workload("Repeats, response headers on", IdleApp.Setup.RESPONSES, Traffic.REPEATS),
            new Workload("Clean, response headers on", IdleApp.Setup.RESPONSES, Traffic.CLEAN),
            new Workload("Repeats, no hook", IdleApp.Setup.FILTER, Traffic.REPEATS),
            new Workload("Clean, no hook", IdleApp.Setup.FILTER, Traffic.CLEAN));

    private RequestReport() {}

    public static void main(String[] args) throws IOException {
        Locale.setDefault(Locale.ROOT);
        Jmh jmh = Jmh.of(args);
        Map<String, List<String>> shares = new LinkedHashMap<>();
        Map<String, List<String>> bytes = new LinkedHashMap<>();
        for (String server : IdleApp.SERVERS) {
            if (jmh.selects("wrk " + server)) {
                shares.put(server, shares(server, jmh.quick()));
            }
            if (jmh.selects("bytes " + server)) {
                bytes.put(server, bytes(server, jmh));
            }
        }
        print("Throughput that an idle app keeps", shares, "The plain app on repeats, requests a second");
        print("Bytes that sortprop adds to a request", bytes, "The plain app and its client on repeats, in all");
    }

    private static List<String> shares(String server, boolean quick) throws IOException {
        try (Throughput throughput = new Throughput()) {
            Map<Traffic, Map<IdleApp.Setup, double[]>> rates = throughput.measure(server, 30, quick ? 5 : 15);
            List<String> cells = new ArrayList<>();
            ROWS.forEach(row -> cells.add(share(
                    rates.get(row.traffic).get(row.setup),
                    rates.get(row.traffic).get(IdleApp.Setup.PLAIN))));
            cells.add("%.0f"
                    .formatted(DoubleStream.of(rates.get(Traffic.REPEATS).get(IdleApp.Setup.PLAIN))
                            .average()
                            .orElseThrow()));
            return cells;
        }
    }

    /** The mean of the rounds' ratios, and two standard errors of it. */
    private static String share(double[] ours, double[] plain) {
        double[] ratios = IntStream.range(0, ours.length)
                .mapToDouble(round -> 100 * ours[round] / plain[round])
                .toArray();
        double mean = DoubleStream.of(ratios).average().orElseThrow();
        double variance =
                DoubleStream.of(ratios).map(ratio -> Math.pow(ratio - mean, 2)).sum() / (ratios.length - 1);
        return "%.0f%% ± %.0f".formatted(mean, 2 * Math.sqrt(variance / ratios.length));
    }

    private static List<String> bytes(String server, Jmh jmh) {
        List<String> contenders = new ArrayList<>();
        Stream.of(Traffic.values()).forEach(traffic -> contenders.add(contender(server, IdleApp.Setup.PLAIN, traffic)));
        ROWS.forEach(row -> contenders.add(contender(server, row.setup, row.traffic)));
        List<Cost> costs = jmh.race(RequestBenchmark.class, contenders, false);
        ToDoubleBiFunction<IdleApp.Setup, Traffic> bytes = (setup, traffic) ->
                costs.get(contenders.indexOf(contender(server, setup, traffic))).bytes();
        List<String> cells = new ArrayList<>();
        for (Workload row : ROWS) {
            double plain = bytes.applyAsDouble(IdleApp.Setup.PLAIN, row.traffic);
            cells.add("%.0f".formatted(bytes.applyAsDouble(row.setup, row.traffic) - plain));
        }
        cells.add("%.0f".formatted(bytes.applyAsDouble(IdleApp.Setup.PLAIN, Traffic.REPEATS)));
        return cells;
    }

    private static String contender(String server, IdleApp.Setup setup, Traffic traffic) {
        return server + "/" + setup + "/" + traffic;
    }

    private static void print(String title, Map<String, List<String>> columns, String lastLabel) {
        if (columns.isEmpty()) {
            return;
        }
        System.out.printf(
                "%n### %s%n%n| Traffic | %s |%n|---%s|%n",
                title, String.join(" | ", columns.keySet()), "|--:".repeat(columns.size()));
        for (int row = 0; row <= ROWS.size(); row++) {
            StringBuilder line = new StringBuilder("| " + (row < ROWS.size() ? ROWS.get(row).label : lastLabel));
            for (List<String> column : columns.values()) {
                line.append(" | ").append(column.get(row));
            }
            System.out.println(line + " |");
        }
    }
}
