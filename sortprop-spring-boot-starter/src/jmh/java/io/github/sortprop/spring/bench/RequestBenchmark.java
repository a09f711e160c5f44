package io.github.sortprop.spring.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.sortprop.bench.Race;
import io.github.sortprop.testkit.RawHttp;
import io.github.sortprop.testkit.RawResponse;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.openjdk.jmh.annotations.TearDown;
import org.springframework.context.ConfigurableApplicationContext;

/** One request over loopback to an app in this JVM. A contender is {@code server/setup/traffic}. Only the bytes mean anything. */
public class RequestBenchmark extends Race {

    final Map<String, ConfigurableApplicationContext> apps = new HashMap<>();
    private final List<RawHttp> connections = new ArrayList<>();
    Path root = Path.of(".");

    @Override
    protected Callable<RawResponse> contender(String name) throws IOException {
        String[] parts = name.split("/", -1);
        RawHttp http = new RawHttp(IdleApp.port(
                apps.computeIfAbsent(parts[1], setup -> IdleApp.start(parts[0], IdleApp.Setup.valueOf(setup)))));
        connections.add(http);
        byte[] request = Traffic.valueOf(parts[2]).request(root).getBytes(ISO_8859_1);
        return () -> {
            http.write(request);
            return http.read();
        };
    }

    @TearDown
    public void stop() throws IOException {
        for (RawHttp http : connections) {
            http.close();
        }
        apps.values().forEach(ConfigurableApplicationContext::close);
    }
}
