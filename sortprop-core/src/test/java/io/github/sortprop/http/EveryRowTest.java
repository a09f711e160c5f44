package io.github.sortprop.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.Property;
import io.github.sortprop.PropertyDeduplicator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each row's valid example under every policy. The expectations are those of {@code docs/header-rules.md}. */
class EveryRowTest {
    private static final List<String> REFUSED = List.of("refused");
    private static final Set<String> FIXED = Set.of("Cookie", "Set-Cookie", "Content-Length", "Transfer-Encoding");

    record Example(boolean ofRequest, String pattern, String builtInPolicy, String syntax, String value) {
        static List<Example> all() throws IOException {
            return Files.readAllLines(Path.of("src/test/resources/header-examples.tsv")).stream()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split("\t", -1))
                    .map(cells -> new Example(cells[0].equals("request"), cells[1], cells[2], cells[3], cells[4]))
                    .toList();
        }

        String name() {
            return pattern.replace("*", "Example");
        }

        boolean isList() {
            return syntax.equals("list") || syntax.equals("names");
        }

        List<String> hops() {
            return syntax.equals("comma") ? List.of(value.split(", ", -1)) : List.of(value);
        }

        HeaderNormalizer.Builder rules() {
            PropertyDeduplicator deduplicator = PropertyDeduplicator.create();
            return ofRequest ? HeaderNormalizer.forRequests(deduplicator) : HeaderNormalizer.forResponses(deduplicator);
        }
    }

    static List<Example> examples() throws IOException {
        return Example.all();
    }

    @Test
    void everyRowHasAnExample() throws IOException {
        for (BuiltInTable table : List.of(BuiltInTable.REQUESTS, BuiltInTable.RESPONSES)) {
            assertThat(examples())
                    .filteredOn(example -> example.ofRequest == (table == BuiltInTable.REQUESTS))
                    .map(Example::pattern)
                    .containsExactlyInAnyOrderElementsOf(table.rows().stream()
                            .map(row -> row.pattern().spelling())
                            .toList());
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void aloneOnTwoLinesAndJoined(Example example) {
        check(
                example,
                example.rules().build(),
                HeaderPolicy.valueOf(
                        example.builtInPolicy.replace("keep", "first").toUpperCase(Locale.ROOT)));
        for (HeaderPolicy policy : HeaderPolicy.values()) {
            if (!FIXED.contains(example.pattern) && (example.ofRequest || policy != HeaderPolicy.REJECT)) {
                check(example, example.rules().policy(policy, example.name()).build(), policy);
            }
        }
    }

    private static void check(Example example, HeaderNormalizer normalizer, HeaderPolicy policy) {
        String value = example.value;
        assertThat(normalizer.policyFor(example.name())).isEqualTo(policy);
        for (List<String> sent : List.of(List.of(value), List.of(value, value), List.of(value + ", " + value))) {
            NormalizedHeaders result = normalizer.normalize(HeaderLaws.header(example.name(), sent));

            assertThat(
                            result.rejectedNames().isEmpty()
                                    ? result.lines().stream()
                                            .map(Property::value)
                                            .toList()
                                    : REFUSED)
                    .as("%s under %s", sent, policy)
                    .isEqualTo(expected(example, policy, sent));
            if (sent.equals(List.of(value)) && example.hops().size() == 1) {
                assertThat(result.events()).as("one value under %s", policy).isEmpty();
            }
        }
    }

    private static List<String> expected(Example example, HeaderPolicy policy, List<String> sent) {
        List<String> one = List.of(example.value);
        List<String> hops = example.hops();
        boolean looksInside = example.isList() ? policy == HeaderPolicy.UNIQUE : !example.syntax.matches("line|cookie");
        if (sent.size() == 1 && !looksInside) {
            return sent;
        }
        return switch (policy) {
            case PRESERVE -> sent;
            case UNIQUE -> one;
            case MERGE ->
                example.isList() ? one : List.of(String.join(example.syntax.equals("cookie") ? "; " : ", ", sent));
            case FIRST -> hops.subList(0, 1);
            case LAST -> hops.subList(hops.size() - 1, hops.size());
            case REJECT -> hops.size() == 1 ? one : REFUSED;
            case COLLAPSE -> hops.size() == 1 ? one : sent;
        };
    }
}
