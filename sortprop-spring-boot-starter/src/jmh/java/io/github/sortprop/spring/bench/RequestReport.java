package io.github.sortprop.spring.bench;

import io.github.sortprop.bench.Cost;
import io.github.sortprop.bench.Jmh;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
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

    /** With the warm-up, about a quarter of an hour for one server. */
    private static final int ROUNDS = Jmh.BASELINE.isEmpty() ? 115 : 70;

    private RequestReport() {}

    public static void main(String[] args) throws IOException {
        Locale.setDefault(Locale.ROOT);
        Jmh jmh = Jmh.of(args);
        Map<String, Throughput> loads = new LinkedHashMap<>();
        Map<String, List<String>> bytes = new LinkedHashMap<>();
        for (String server : IdleApp.SERVERS) {
            if (jmh.selects("wrk " + server)) {
                loads.put(server, Throughput.measure(server, jmh.quick() ? 25 : ROUNDS));
            }
            if (jmh.selects("bytes " + server)) {
                bytes.put(server, bytes(server, jmh));
            }
        }
        String plainRate = "The plain app on repeats, requests a second";
        print("Throughput that an idle app keeps", columns(loads, load -> shares(load, false)), plainRate);
        loads.forEach((server, load) -> System.out.printf("%n%s%n", verdict(server, load)));
        if (!Jmh.BASELINE.isEmpty()) {
            print(
                    "Throughput that it keeps with the other commit",
                    columns(loads, load -> shares(load, true)),
                    plainRate);
        }
        print(
                "Microseconds of processor time that sortprop adds to a request",
                columns(loads, RequestReport::processorTimes),
                "The plain app on repeats, in all");
        print("Bytes that sortprop adds to a request", bytes, "The plain app and its client on repeats, in all");
    }

    static String verdict(String server, Throughput load) {
        return "On %s the two plain apps differ by %.1f points.%s"
                .formatted(
                        server,
                        load.noise(),
                        load.isQuiet() ? "" : " This run is too noisy to publish. Run 'wrk " + server + "' again.");
    }

    private static Map<String, List<String>> columns(
            Map<String, Throughput> loads, Function<Throughput, List<String>> cells) {
        Map<String, List<String>> columns = new LinkedHashMap<>();
        loads.forEach((server, load) -> columns.put(server, cells.apply(load)));
        return columns;
    }

    private static List<String> shares(Throughput load, boolean baseline) {
        List<String> cells = new ArrayList<>();
        for (Workload row : ROWS) {
            Throughput.Estimate share = load.share(row.setup, baseline, row.traffic);
            cells.add("%.0f%% ± %.0f".formatted(share.mean(), share.error()));
        }
        cells.add("%.0f".formatted(load.ofThePlainApp(AppProcess.Turn::requestsPerSecond)));
        return cells;
    }

    private static List<String> processorTimes(Throughput load) {
        List<String> cells = new ArrayList<>();
        for (Workload row : ROWS) {
            Throughput.Estimate added = load.addedProcessorTime(row.setup, row.traffic);
            cells.add("%.0f ± %.0f".formatted(added.mean(), added.error()));
        }
        cells.add("%.0f".formatted(load.ofThePlainApp(AppProcess.Turn::processorMicrosPerRequest)));
        return cells;
    }

    private static List<String> bytes(String server, Jmh jmh) {
        List<String> contenders = new ArrayList<>();
        Stream.of(Traffic.values()).forEach(traffic -> contenders.add(contender(server, IdleApp.Setup.PLAIN, traffic)));
        ROWS.forEach(row -> contenders.add(contender(server, row.setup, row.traffic)));
        // Half a minute, since only fully compiled code leaves out the objects that never escape.
        List<Cost> costs = jmh.race(RequestBenchmark.class, contenders, 125, 12);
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
