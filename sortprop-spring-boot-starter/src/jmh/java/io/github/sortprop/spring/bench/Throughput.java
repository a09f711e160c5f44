package io.github.sortprop.spring.bench;

import io.github.sortprop.bench.Jmh;
import io.github.sortprop.spring.bench.AppProcess.Turn;
import io.github.sortprop.spring.bench.IdleApp.Setup;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What one server's apps did under wrk. In each round they take short turns, and only turns of one round are compared. */
final class Throughput {

    /** One JVM. The copy tells two of the same kind apart. */
    record Contender(Setup setup, boolean baseline, int copy) {}

    /** A mean over the rounds, and two standard errors of it. */
    record Estimate(double mean, double error) {}

    /** Two JVMs each for the main rows, since one may be compiled more luckily. */
    private static final List<Contender> CONTENDERS = List.of(
            new Contender(Setup.PLAIN, false, 0),
            new Contender(Setup.REQUESTS, false, 0),
            new Contender(Setup.REQUESTS, true, 0),
            new Contender(Setup.RESPONSES, false, 0),
            new Contender(Setup.RESPONSES, true, 0),
            new Contender(Setup.FILTER, false, 0),
            new Contender(Setup.FILTER, true, 0),
            new Contender(Setup.RESPONSES, false, 1),
            new Contender(Setup.REQUESTS, false, 1),
            new Contender(Setup.PLAIN, false, 1));

    private static final int CONNECTIONS = 16;
    private static final Duration WARM_UP_FOR_EACH = Duration.ofSeconds(16);

    /** In three seconds of turns. */
    private static final Duration QUIET_JIT = Duration.ofMillis(60);

    private static final int MAX_STRETCHES = 10;

    /** wrk makes a fifth of a second of it. A shared machine's speed changes from one second to the next. */
    private static final Duration TURN = Duration.ofMillis(150);

    private static final double QUIET_POINTS = 3;

    private final Map<Traffic, List<Map<Contender, Turn>>> rounds;

    Throughput(Map<Traffic, List<Map<Contender, Turn>>> rounds) {
        this.rounds = rounds;
    }

    static Throughput measure(String server, int roundCount) throws IOException {
        Map<Contender, AppProcess> apps = new LinkedHashMap<>();
        try {
            for (Contender contender : CONTENDERS) {
                if (!contender.baseline || !Jmh.BASELINE.isEmpty()) {
                    apps.put(contender, new AppProcess(server, contender.setup, contender.baseline));
                }
            }
            for (AppProcess app : apps.values()) {
                app.awaitStart();
            }
            warmUpTogether(apps.values());
            for (AppProcess app : apps.values()) {
                awaitQuietJit(app);
            }

            Map<Traffic, List<Map<Contender, Turn>>> rounds = new EnumMap<>(Traffic.class);
            Random order = new Random(1);
            // The first rounds only warm up, after the wait for the other apps.
            for (int round = -5; round < roundCount; round++) {
                for (Traffic traffic : Traffic.values()) {
                    Map<Contender, Turn> turns = round(apps, traffic, order);
                    if (round >= 0) {
                        rounds.computeIfAbsent(traffic, key -> new ArrayList<>())
                                .add(turns);
                    }
                }
            }
            return new Throughput(rounds);
        } finally {
            for (AppProcess app : apps.values()) {
                app.close();
            }
        }
    }

    /** All at once and on few connections, which gives the compilers the most of the cores. */
    private static void warmUpTogether(Collection<AppProcess> apps) {
        long end =
                System.nanoTime() + WARM_UP_FOR_EACH.multipliedBy(apps.size()).toNanos();
        apps.stream()
                .map(app -> CompletableFuture.runAsync(() -> warmUp(app, end), work -> new Thread(work).start()))
                .toList()
                .forEach(CompletableFuture::join);
    }

    private static void warmUp(AppProcess app, long end) {
        try {
            while (System.nanoTime() < end) {
                for (Traffic traffic : Traffic.values()) {
                    app.load(traffic, 2, Duration.ofSeconds(3));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An app whose JIT still works would lose a tenth of its throughput to that. */
    private static void awaitQuietJit(AppProcess app) throws IOException {
        for (int stretch = 0; stretch < MAX_STRETCHES; stretch++) {
            Duration before = app.compilationTime();
            for (int turn = 0; turn < 7; turn++) {
                for (Traffic traffic : Traffic.values()) {
                    app.load(traffic, CONNECTIONS, TURN);
                }
            }
            if (app.compilationTime().minus(before).compareTo(QUIET_JIT) < 0) {
                return;
            }
        }
    }

    /** The order is shuffled, so that no app always follows the same other. */
    private static Map<Contender, Turn> round(Map<Contender, AppProcess> apps, Traffic traffic, Random order)
            throws IOException {
        List<Contender> contenders = new ArrayList<>(apps.keySet());
        Collections.shuffle(contenders, order);
        Map<Contender, Turn> turns = new LinkedHashMap<>();
        for (Contender contender : contenders) {
            turns.put(contender, apps.get(contender).load(traffic, CONNECTIONS, TURN));
        }
        return turns;
    }

    /** In percent of the plain app's requests a second. The mean is geometric, since noise would raise a plain mean of ratios. */
    Estimate share(Setup setup, boolean baseline, Traffic traffic) {
        Estimate log =
                compare(setup, baseline, traffic, Turn::requestsPerSecond, (ours, plain) -> Math.log(ours / plain));
        double percent = 100 * Math.exp(log.mean);
        return new Estimate(percent, percent * log.error);
    }

    /** In microseconds a request. */
    Estimate addedProcessorTime(Setup setup, Traffic traffic) {
        return compare(setup, false, traffic, Turn::processorMicrosPerRequest, (ours, plain) -> ours - plain);
    }

    double ofThePlainApp(ToDoubleFunction<Turn> figure) {
        return rounds.get(Traffic.REPEATS).stream()
                .mapToDouble(round -> mean(round, Setup.PLAIN, false, figure))
                .average()
                .orElseThrow();
    }

    /** By how many points the two plain apps differ, which would be none on a perfect machine. */
    double noise() {
        double[] served = IntStream.of(0, 1)
                .mapToDouble(copy -> rounds.values().stream()
                        .flatMap(List::stream)
                        .mapToDouble(round -> round.get(new Contender(Setup.PLAIN, false, copy))
                                .requestsPerSecond())
                        .sum())
                .toArray();
        return 200 * Math.abs(served[0] - served[1]) / (served[0] + served[1]);
    }

    boolean isQuiet() {
        return noise() <= QUIET_POINTS;
    }

    private Estimate compare(
            Setup setup,
            boolean baseline,
            Traffic traffic,
            ToDoubleFunction<Turn> figure,
            DoubleBinaryOperator comparison) {
        double[] values = rounds.get(traffic).stream()
                .mapToDouble(round -> comparison.applyAsDouble(
                        mean(round, setup, baseline, figure), mean(round, Setup.PLAIN, false, figure)))
                .toArray();
        double mean = DoubleStream.of(values).average().orElseThrow();
        double variance =
                DoubleStream.of(values).map(value -> Math.pow(value - mean, 2)).sum() / (values.length - 1);
        return new Estimate(mean, 2 * Math.sqrt(variance / values.length));
    }

    /** Geometric, so that a setup with two JVMs is treated as one with a single JVM is. */
    private static double mean(
            Map<Contender, Turn> round, Setup setup, boolean baseline, ToDoubleFunction<Turn> figure) {
        return Math.exp(round.entrySet().stream()
                .filter(turn -> turn.getKey().setup == setup && turn.getKey().baseline == baseline)
                .mapToDouble(turn -> Math.log(figure.applyAsDouble(turn.getValue())))
                .average()
                .orElseThrow());
    }
}
