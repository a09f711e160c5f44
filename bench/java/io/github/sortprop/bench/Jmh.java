package io.github.sortprop.bench;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one benchmark at a time, each in a new JVM, with the settings that all of them share. */
public record Jmh(boolean quick, Pattern filter) {

    /** The median time of an operation, and the bytes that it allocates. */
    public record Cost(double nanos, double bytes) {}

    /** Takes {@code full} or {@code quick}, then a regular expression for the names to run. */
    public static Jmh of(String[] args) {
        return new Jmh(args[0].equals("quick"), Pattern.compile(args[1]));
    }

    public boolean selects(String name) {
        return filter.matcher(name).find();
    }

    public Cost measure(Class<?> type, String method, Map<String, String> params) {
        TimeValue iteration = TimeValue.milliseconds(quick ? 200 : 350);
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(type.getName() + "." + method) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                // First touches of a heap are slow on a virtual machine, which flatters whatever allocates least.
                .jvmArgs("-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch", "-XX:+UseG1GC", "-XX:+UseTransparentHugePages")
                .warmupIterations(quick ? 3 : 4)
                .warmupTime(iteration)
                .measurementIterations(quick ? 3 : 5)
                .measurementTime(iteration)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        params.forEach(options::param);
        try {
            RunResult result = new Runner(options.build()).runSingle();
            return new Cost(
                    result.getPrimaryResult().getStatistics().getPercentile(50),
                    result.getSecondaryResults()
                            .get("gc.alloc.rate.norm")
                            .getStatistics()
                            .getPercentile(50));
        } catch (RunnerException e) {
            throw new IllegalStateException("Could not measure " + method + " with " + params, e);
        }
    }
}
