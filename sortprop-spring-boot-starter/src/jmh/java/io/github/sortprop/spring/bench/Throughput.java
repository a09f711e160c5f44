package io.github.sortprop.spring.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Loads one server's apps with wrk on loopback, each in a JVM of its own, in turns of one second. */
final class Throughput implements AutoCloseable {

    /** A mirrored order cancels a drift in the machine's speed. Two JVMs each, since one may be compiled more luckily. */
    private static final List<IdleApp.Setup> TURNS = List.of(
            IdleApp.Setup.REQUESTS,
            IdleApp.Setup.PLAIN,
            IdleApp.Setup.RESPONSES,
            IdleApp.Setup.FILTER,
            IdleApp.Setup.RESPONSES,
            IdleApp.Setup.PLAIN,
            IdleApp.Setup.REQUESTS);

    private static final int CONNECTIONS = 16;
    private static final Pattern RATE = Pattern.compile("Requests/sec: +([0-9.]+)");

    private final List<Process> apps = new ArrayList<>();
    private final List<String> ports = new ArrayList<>();
    private final Path script = Files.createTempFile("request", ".lua");

    Throughput() throws IOException {}

    /** Gives, for each traffic and setup, the requests a second in each round. */
    Map<Traffic, Map<IdleApp.Setup, double[]>> measure(String server, int warmUpSeconds, int rounds)
            throws IOException {
        for (IdleApp.Setup setup : TURNS) {
            apps.add(new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xms512m",
                            "-Xmx512m",
                            "-XX:+AlwaysPreTouch",
                            "-XX:+UseG1GC",
                            "-XX:+UseTransparentHugePages",
                            "-cp",
                            System.getProperty("java.class.path"),
                            IdleApp.class.getName(),
                            server,
                            setup.name())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start());
        }
        for (Process app : apps) {
            ports.add(Integer.valueOf(app.inputReader(UTF_8).readLine()).toString());
        }
        for (String port : ports) {
            // Few connections at first, which leaves the compiler a core.
            for (int connections : List.of(2, 2, CONNECTIONS)) {
                for (Traffic traffic : Traffic.values()) {
                    load(port, traffic, connections, warmUpSeconds / 6);
                }
            }
        }
        Map<Traffic, Map<IdleApp.Setup, double[]>> rates = new EnumMap<>(Traffic.class);
        // The round before the first only warms up.
        for (int round = -1; round < rounds; round++) {
            for (Traffic traffic : Traffic.values()) {
                for (int turn = 0; turn < TURNS.size(); turn++) {
                    IdleApp.Setup setup = TURNS.get(turn);
                    double rate = load(ports.get(turn), traffic, CONNECTIONS, 1) / Collections.frequency(TURNS, setup);
                    rates.computeIfAbsent(traffic, key -> new EnumMap<>(IdleApp.Setup.class))
                                    .computeIfAbsent(setup, key -> new double[rounds])[Math.max(0, round)] +=
                            round < 0 ? 0 : rate;
                }
            }
        }
        return rates;
    }

    private double load(String port, Traffic traffic, int connections, int seconds) throws IOException {
        // wrk's own -H keeps one line for each name.
        Files.writeString(
                script,
                "wrk.format = function() return ([[" + traffic.request(Path.of("."))
                        + "]]):gsub('\\n', '\\r\\n') .. '' end");
        Process wrk = new ProcessBuilder(
                        "wrk",
                        "-t1",
                        "-c" + connections,
                        "-d" + seconds + "s",
                        "-s",
                        script.toString(),
                        "http://127.0.0.1:" + port)
                .redirectErrorStream(true)
                .start();
        String output = new String(wrk.getInputStream().readAllBytes(), UTF_8);
        Matcher rate = RATE.matcher(output);
        if (!rate.find() || output.contains("Non-2xx") || output.contains(".lua")) {
            throw new IllegalStateException("The load failed:\n" + output);
        }
        return Double.parseDouble(rate.group(1));
    }

    @Override
    public void close() throws IOException {
        apps.forEach(Process::destroyForcibly);
        Files.delete(script);
    }
}
