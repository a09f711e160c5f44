package io.github.sortprop.spring.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class FilterBenchmarkTest {

    @Test
    void theFilterAndItsPeerShowTheSameFifteenHeaders() throws Exception {
        FilterBenchmark benchmark = new FilterBenchmark();
        benchmark.load(Path.of("../bench/browser-headers.txt"));

        assertThat(benchmark.sortprop()).isSameAs(benchmark.request);
        assertThat(Collections.list(benchmark.request.getHeaderNames()))
                .hasSize(15)
                .allSatisfy(name -> assertThat(
                                Collections.list(benchmark.copyingWrapper().getHeaders(name)))
                        .containsExactly(benchmark.request.getHeader(name)));
    }
}
