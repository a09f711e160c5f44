package io.github.sortprop.spring.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.sortprop.bench.Jmh;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An {@link IdleApp} in a JVM of its own, which wrk loads on loopback. */
final class AppProcess implements AutoCloseable {

    private static final Pattern OWN_CLASSES = Pattern.compile("sortprop-core|starter.target.classes");
    private static final Pattern RESULT = Pattern.compile("(?s)([0-9]+) requests in.*Requests/sec: +([0-9.]+)");

    /** What an app did in one turn under load. */
    record Turn(double requestsPerSecond, double processorMicrosPerRequest) {}

    private final Process process;
    private final Path script = Files.createTempFile("request", ".lua");
    private int port;

    AppProcess(String server, IdleApp.Setup setup, boolean baseline) throws IOException {
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xms512m",
                        "-Xmx512m",
                        "-XX:+AlwaysPreTouch",
                        "-XX:+UseG1GC",
                        "-XX:+UseTransparentHugePages",
                        "-cp",
                        classpath(baseline),
                        IdleApp.class.getName(),
                        server,
                        setup.name())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    private static String classpath(boolean baseline) {
        String own = System.getProperty("java.class.path");
        return baseline
                ? Stream.of(own.split(File.pathSeparator, -1))
                        .filter(entry -> !OWN_CLASSES.matcher(entry).find())
                        .collect(Collectors.joining(File.pathSeparator, Jmh.BASELINE + File.pathSeparator, ""))
                : own;
    }

    void awaitStart() throws IOException {
        port = Integer.parseInt(process.inputReader(UTF_8).readLine());
    }

    /** The load ends at the first tenth of a second after the duration, which is when wrk looks up. */
    Turn load(Traffic traffic, int connections, Duration duration) throws IOException {
        // wrk's own -H keeps one line for each name.
        Files.writeString(
                script,
                "wrk.format = function() return ([[" + traffic.request(Path.of("."))
                        + "]]):gsub('\\n', '\\r\\n') .. '' end");
        Duration before = processorTime();
        // wrk's own limit is in whole seconds, but it also reports when it is interrupted.
        Process wrk = new ProcessBuilder(
                        "timeout",
                        "--foreground",
                        "--signal=INT",
                        String.valueOf(duration.toMillis() / 1000.0),
                        "wrk",
                        "-t1",
                        "-c" + connections,
                        "-d" + (duration.toSeconds() + 1) + "s",
                        "-s",
                        script.toString(),
                        "http://127.0.0.1:" + port)
                .redirectErrorStream(true)
                .start();
        String output = new String(wrk.getInputStream().readAllBytes(), UTF_8);
        Matcher result = RESULT.matcher(output);
        if (!result.find() || output.contains("Non-2xx") || output.contains(".lua")) {
            throw new IllegalStateException("The load failed:\n" + output);
        }
        double micros = processorTime().minus(before).toNanos() / 1000.0;
        return new Turn(Double.parseDouble(result.group(2)), micros / Long.parseLong(result.group(1)));
    }

    Duration compilationTime() throws IOException {
        process.getOutputStream().write('?');
        process.getOutputStream().flush();
        return Duration.ofMillis(Long.parseLong(process.inputReader(UTF_8).readLine()));
    }

    private Duration processorTime() {
        return process.info().totalCpuDuration().orElseThrow();
    }

    @Override
    public void close() throws IOException {
        process.destroyForcibly();
        Files.delete(script);
    }
}
