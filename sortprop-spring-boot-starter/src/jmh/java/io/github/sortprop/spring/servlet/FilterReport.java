package io.github.sortprop.spring.servlet;

import io.github.sortprop.bench.Cost;
import io.github.sortprop.bench.Jmh;
import java.util.List;
import java.util.Locale;

/** Prints the filter's cost beside its peers', as a Markdown table. */
public final class FilterReport {

    private FilterReport() {}

    public static void main(String[] args) {
        Jmh jmh = Jmh.of(args);
        if (!jmh.selects("filter")) {
            return;
        }
        System.out.println(
                "\n### The filter on a clean request, where no hook runs\n\n| Work | Cost | ns | Bytes |\n|---|--:|--:|--:|");
        List<Cost> costs = jmh.race(FilterBenchmark.class, List.of("readOnce", "sortprop", "copyingWrapper"), false);
        row("Read every name and value once", costs.get(0), costs.get(0));
        row("sortprop", costs.get(1), costs.get(0));
        row("Copy into a case-insensitive map", costs.get(2), costs.get(0));
    }

    private static void row(String label, Cost cost, Cost read) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2fx | %.0f | %.0f |%n",
                label,
                cost.relativeTo(read),
                cost.nanos(),
                cost.bytes());
    }
}
