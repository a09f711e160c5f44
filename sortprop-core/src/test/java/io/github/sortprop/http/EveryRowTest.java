package io.github.sortprop.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.Property;
import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.testkit.HeaderExample;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each row's valid example under every policy. */
class EveryRowTest {
    private static final Set<String> FIXED = Set.of("Cookie", "Set-Cookie", "Content-Length", "Transfer-Encoding");

    private static final Set<String> CHAINS = Set.of(
            "Forwarded",
            "X-Forwarded-For",
            "X-Original-Forwarded-For",
            "X-Forwarded-Server",
            "X-Forwarded-Prefix",
            "X-Forwarded-Client-Cert",
            "Surrogate-Capability",
            "CDN-Loop",
            "Via",
            "Cache-Status",
            "Proxy-Status");

    static List<HeaderExample> examples() {
        return HeaderExample.all();
    }

    @Test
    void everyRowHasAnExample() {
        for (BuiltInTable table : List.of(BuiltInTable.REQUESTS, BuiltInTable.RESPONSES)) {
            assertThat(examples())
                    .filteredOn(example -> example.ofRequest() == table.equals(BuiltInTable.REQUESTS))
                    .map(HeaderExample::pattern)
                    .containsExactlyInAnyOrderElementsOf(table.rows().stream()
                            .map(row -> row.pattern().spelling())
                            .toList());
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void aloneOnTwoLinesAndJoined(HeaderExample example) {
        check(example, rules(example).build(), example.builtInPolicy(), example::expected);
        for (HeaderPolicy policy : HeaderPolicy.values()) {
            if (!FIXED.contains(example.pattern()) && (example.ofRequest() || policy != HeaderPolicy.REJECT)) {
                check(
                        example,
                        rules(example).policy(policy, example.name()).build(),
                        policy,
                        sent -> example.expectedUnder(policy, sent));
            }
        }
    }

    /** Where the report is empty, nothing is doubled but a chain of hops, a cookie or the framing. */
    @ParameterizedTest
    @MethodSource("examples")
    void noCopyGoesUnreported(HeaderExample example) {
        String value = example.value();
        boolean exempt = example.builtInPolicy() == HeaderPolicy.PRESERVE
                && (FIXED.contains(example.pattern()) || CHAINS.contains(example.pattern()));
        HeaderNormalizer normalizer = rules(example).build();
        for (List<String> sent :
                List.of(List.of(value, value), List.of(value + ", " + value), List.of(value + "," + value))) {
            assertThat(normalizer
                            .normalize(HeaderLaws.header(example.name(), sent))
                            .events()
                            .isEmpty())
                    .as("no event for %s", sent)
                    .isEqualTo(exempt);
        }
    }

    private static void check(
            HeaderExample example,
            HeaderNormalizer normalizer,
            HeaderPolicy policy,
            UnaryOperator<List<String>> expected) {
        String value = example.value();
        assertThat(normalizer.ruleFor(example.name()).policy()).isEqualTo(policy);
        for (List<String> sent : List.of(List.of(value), List.of(value, value), List.of(value + ", " + value))) {
            NormalizedHeaders result = normalizer.normalize(HeaderLaws.header(example.name(), sent));

            assertThat(
                            result.rejectedNames().isEmpty()
                                    ? result.lines().stream()
                                            .map(Property::value)
                                            .toList()
                                    : HeaderExample.REFUSED)
                    .as("%s under %s", sent, policy)
                    .isEqualTo(expected.apply(sent));
            if (sent.equals(List.of(value))
                    && expected.apply(sent).equals(sent)
                    && example.hops().size() == 1) {
                assertThat(result.events())
                        .as("one value under %s", policy)
                        .allMatch(event -> event.outcome() == HeaderOutcome.SUSPECTED);
            }
        }
    }

    private static HeaderNormalizer.Builder rules(HeaderExample example) {
        PropertyDeduplicator deduplicator = PropertyDeduplicator.create();
        return example.ofRequest()
                ? HeaderNormalizer.forRequests(deduplicator)
                : HeaderNormalizer.forResponses(deduplicator);
    }
}
