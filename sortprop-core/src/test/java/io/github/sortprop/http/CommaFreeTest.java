package io.github.sortprop.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.testkit.HeaderCase;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CommaFreeTest {

    private final HeaderNormalizer normalizer = HeaderNormalizer.forRequests(PropertyDeduplicator.create())
            .policy(HeaderPolicy.LAST, "X-Tenant-Id", "X-Edge-*", "X-Shard", "X-Forwarded-For", "Accept")
            .policy(HeaderPolicy.COLLAPSE, "X-Tag")
            .commaFree("X-Edge-Zone")
            .inferCommaFree("X-Page")
            .inferDecimal("X-Sum")
            .inferCommaFree("X-Shard")
            .inferCommaFree("X-User-Id")
            .build();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            X-Page: 3, 3     | X-Page: 3       | other
            X-Page: 3, 4     | X-Page: 3, 4    |
            X-Page: 5,5      | X-Page: 5       | other
            X-Page: 100,100  | X-Page: 100,100 |
            X-Page: 100, 100 | X-Page: 100     | other
            X-Sum: 5,5       | X-Sum: 5,5      |
            X-Sum: 1,000.50  | X-Sum: 1,000.50 |
            X-Sum: 5,5,5     | X-Sum: 5        | other
            X-Sum: -5,-5     | X-Sum: -5       | other
            X-Shard: 3, 4    | X-Shard: 4      | x-shard
            X-User-Id: 3, 4  | X-User-Id: 3, 4 |
            """)
    void anInferredNameLosesOnlyCopiesUnlessItHasAPolicy(String sent, String seen, String label) {
        NormalizedHeaders result = normalizer.normalize(List.of(HeaderCase.line(sent)));

        assertThat(result.lines()).containsExactly(HeaderCase.line(seen));
        assertThat(result.events())
                .extracting(HeaderEvent::rule)
                .isEqualTo(Stream.ofNullable(label).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x-tenant-id: client, proxy | X-Tenant-Id
            X-Edge-City: a,b           | X-Edge-City
            X-Tenant-Id: a, a          |
            X-Tenant-Id: a             |
            X-Edge-Zone: a, b          |
            X-Forwarded-For: a, b      |
            Accept: a/b, c/d           |
            X-Tag: a, b                |
            X-User-Id: a, b            |
            X-Other: a, b              |
            """)
    void aCommaThatDefeatsTheUsersPolicyIsNamed(String sent, String name) {
        assertThat(normalizer.normalize(List.of(HeaderCase.line(sent))).namesWithUnsplitCommas())
                .isEqualTo(Stream.ofNullable(name).toList());
    }

    @ParameterizedTest
    @EnumSource(HeaderPolicy.class)
    void noDefaultPolicyCutsOrRefusesANumber(HeaderPolicy policy) {
        HeaderNormalizer byDefault = HeaderNormalizer.forRequests(PropertyDeduplicator.create())
                .defaultPolicy(policy)
                .inferCommaFree("X-Page")
                .build();

        assertThat(byDefault.normalize(HeaderCase.lines("X-Page: 1,000,000")).events())
                .isEmpty();
    }
}
