package io.github.sortprop.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs a {@link Race} with the settings that all benchmarks share. */
public record Jmh(boolean quick, Pattern filter) {

    /** The class path of the commit that {@code bench/run --against} names, or empty. */
    public static final String BASELINE = System.getProperty("baseline.classpath", "");

    /** Takes {@code full} or {@code quick}, then a regular expression for the names to run. */
    public static Jmh of(String[] args) {
        return new Jmh(args[0].equals("quick"), Pattern.compile(args[1]));
    }

    public boolean selects(String name) {
        return filter.matcher(name).find();
    }

    /** Returns each contender's cost. Where one operation outlasts a turn, {@code slow} asks for fewer rounds. */
    public List<Cost> race(Class<? extends Race> race, List<String> contenders, boolean slow) {
        return race(race, contenders, slow ? 3 : 14, slow ? 5 : 12);
    }

    /** In a round, each contender has one turn of 30 ms. */
    public List<Cost> race(Class<? extends Race> race, List<String> contenders, int warmUpRounds, int fullRounds) {
        TimeValue turn = TimeValue.milliseconds(30);
        int rounds = fullRounds / (quick ? 2 : 1);
        Options options = new OptionsBuilder()
                .include(Pattern.quote(race.getName()))
                .param("contenders", String.join(";", contenders))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(quick ? 1 : 2)
                // First touches of a heap are slow on a virtual machine, which flatters whatever allocates least.
                .jvmArgs("-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch", "-XX:+UseG1GC", "-XX:+UseTransparentHugePages")
                .jvmArgsAppend("-Dbaseline.classpath=" + BASELINE)
                .syncIterations(false)
                .warmupIterations(warmUpRounds * contenders.size())
                .warmupTime(turn)
                .measurementIterations(rounds * contenders.size())
                .measurementTime(turn)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        List<Cost> costs = Stream.generate(() -> new Cost(new ArrayList<>(), new ArrayList<>()))
                .limit(contenders.size())
                .toList();
        try {
            int turns = 0;
            for (BenchmarkResult fork : new Runner(options).runSingle().getBenchmarkResults()) {
                for (IterationResult result : fork.getIterationResults()) {
                    Cost cost = costs.get(turns++ % costs.size());
                    cost.nanosByRound().add(result.getPrimaryResult().getScore());
                    cost.bytesByRound()
                            .add(result.getSecondaryResults()
                                    .get("gc.alloc.rate.norm")
                                    .getScore());
                }
            }
        } catch (RunnerException e) {
            throw new IllegalStateException("Could not measure " + contenders, e);
        }
        return costs;
    }
}
