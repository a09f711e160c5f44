package io.github.sortprop.spring.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.spring.internal.server.HookContext;
import io.github.sortprop.spring.support.RunningApp;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    @ParameterizedTest
    @CsvSource({"985, 1015, 3.0, false", "980, 1020, 4.0, true", "1020, 980, 4.0, true"})
    void aRunIsNoisyIfThePlainAppsDifferByMoreThanThreePoints(double one, double other, double points, boolean noisy) {
        Throughput load = new Throughput(Map.of(
                Traffic.CLEAN,
                List.of(Map.of(
                        new Throughput.Contender(IdleApp.Setup.PLAIN, false, 0), new AppProcess.Turn(one, 1),
                        new Throughput.Contender(IdleApp.Setup.PLAIN, false, 1), new AppProcess.Turn(other, 1)))));

        assertThat(load.noise()).isEqualTo(points);
        assertThat(RequestReport.verdict("Tomcat", load).contains("too noisy")).isEqualTo(noisy);
    }
}
