package io.github.sortprop.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.Property;
import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.testkit.HeaderExample;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each row's valid example under every policy. */
class EveryRowTest {
    private static final Set<String> FIXED = Set.of("Cookie", "Set-Cookie", "Content-Length", "Transfer-Encoding");

    static List<HeaderExample> examples() {
        return HeaderExample.all();
    }

    @Test
    void everyRowHasAnExample() {
        for (BuiltInTable table : List.of(BuiltInTable.REQUESTS, BuiltInTable.RESPONSES)) {
            assertThat(examples())
                    .filteredOn(example -> example.ofRequest() == (table == BuiltInTable.REQUESTS))
                    .map(HeaderExample::pattern)
                    .containsExactlyInAnyOrderElementsOf(table.rows().stream()
                            .map(row -> row.pattern().spelling())
                            .toList());
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void aloneOnTwoLinesAndJoined(HeaderExample example) {
        check(example, rules(example).build(), example.builtInPolicy());
        for (HeaderPolicy policy : HeaderPolicy.values()) {
            if (!FIXED.contains(example.pattern()) && (example.ofRequest() || policy != HeaderPolicy.REJECT)) {
                check(example, rules(example).policy(policy, example.name()).build(), policy);
            }
        }
    }

    private static void check(HeaderExample example, HeaderNormalizer normalizer, HeaderPolicy policy) {
        String value = example.value();
        assertThat(normalizer.policyFor(example.name())).isEqualTo(policy);
        for (List<String> sent : List.of(List.of(value), List.of(value, value), List.of(value + ", " + value))) {
            NormalizedHeaders result = normalizer.normalize(HeaderLaws.header(example.name(), sent));

            assertThat(
                            result.rejectedNames().isEmpty()
                                    ? result.lines().stream()
                                            .map(Property::value)
                                            .toList()
                                    : HeaderExample.REFUSED)
                    .as("%s under %s", sent, policy)
                    .isEqualTo(example.expected(policy, sent));
            if (sent.equals(List.of(value)) && example.hops().size() == 1) {
                assertThat(result.events()).as("one value under %s", policy).isEmpty();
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
