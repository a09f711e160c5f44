package io.github.sortprop.spring.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.spring.internal.server.HookContext;
import io.github.sortprop.spring.support.RunningApp;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A share means something only if the app does the work that its row names. */
class RequestBenchmarkTest {

    @ParameterizedTest
    @ValueSource(strings = {"Tomcat", "Jetty", "Netty"})
    void onlyTheRepeatsCountAndOnlyWithSortprop(String server) throws Exception {
        RequestBenchmark benchmark = new RequestBenchmark();
        benchmark.root = Path.of("..");
        try {
            for (String row : List.of("/PLAIN/REPEATS", "/RESPONSES/CLEAN", "/RESPONSES/REPEATS")) {
                assertThat(benchmark.contender(server + row).call().body()).isEqualTo("ok");
                RunningApp app = new RunningApp(benchmark.apps.get(row.split("/", -1)[1]));
                assertThat(app.count()).isEqualTo(row.equals("/RESPONSES/REPEATS") ? 3 : 0);
            }
            assertThat(benchmark
                            .apps
                            .get("RESPONSES")
                            .getBean(HookContext.class)
                            .place())
                    .isEqualTo(server);
        } finally {
            benchmark.stop();
        }
    }
}
