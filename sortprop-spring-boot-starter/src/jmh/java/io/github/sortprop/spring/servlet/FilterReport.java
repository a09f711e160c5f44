package io.github.sortprop.spring.servlet;

import io.github.sortprop.bench.Jmh;
import java.util.Locale;
import java.util.Map;

/** Prints the filter's cost beside its peers', as a Markdown table. */
public final class FilterReport {

    private FilterReport() {}

    public static void main(String[] args) {
        Jmh jmh = Jmh.of(args);
        if (!jmh.selects("filter")) {
            return;
        }
        System.out.println("\n### The filter on a clean request\n\n| Work | Cost | ns | Bytes |\n|---|--:|--:|--:|");
        Jmh.Cost read = measure(jmh, "readOnce");
        row("Read every name and value once", read, read);
        row("sortprop", measure(jmh, "sortprop"), read);
        row("Copy into a case-insensitive map", measure(jmh, "copyingWrapper"), read);
    }

    private static Jmh.Cost measure(Jmh jmh, String method) {
        return jmh.measure(FilterBenchmark.class, method, Map.of());
    }

    private static void row(String label, Jmh.Cost cost, Jmh.Cost read) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2fx | %.0f | %.0f |%n",
                label,
                cost.nanos() / read.nanos(),
                cost.nanos(),
                cost.bytes());
    }
}
