package io.github.sortprop.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.testkit.HeaderCase;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class InferredRulesTest {

    private final HeaderNormalizer normalizer = HeaderNormalizer.forRequests(PropertyDeduplicator.create())
            .policy(HeaderPolicy.LAST, "X-Shard", "X-Chosen")
            .inferCommaFree("X-Page")
            .inferCommaFree("X-Shard")
            .inferCommaFree("X-User-Id")
            .inferCommaFree("X-Api-Version")
            .inferCommaFree("X-Amz-Max-Parts")
            .inferCommaFree("Content-Length")
            .inferList("X-Item")
            .inferList("X-Chosen")
            .inferList("X-Request-Id")
            .inferList("X-Api-Key")
            .build();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            X-Page: 3, 3                  | X-Page: 3              | other
            X-Page: 100, 100              | X-Page: 100            | other
            X-Page: true,true             | X-Page: true           | other
            X-Page: 5,5, 5,5              | X-Page: 5,5            | other
            X-Page: 666, 42               | X-Page: 666, 42        |
            X-Page: 1,000.50              | X-Page: 1,000.50       |
            X-Page: 12,12                 | X-Page: 12,12          | other
            X-Page: -2.5,-2.5             | X-Page: -2.5,-2.5      | other
            X-Api-Version: 12,12          | X-Api-Version: 12,12   | x-api-version
            X-Amz-Max-Parts: 3, 3         | X-Amz-Max-Parts: 3     | x-amz-*
            X-Shard: 3,4                  | X-Shard: 4             | x-shard
            X-User-Id: 3, 3               | X-User-Id: 3, 3        | x-user-id
            Content-Length: 3, 3          | Content-Length: 3, 3   |
            X-Item: a & X-Item: a         | X-Item: a & X-Item: a  |
            X-Request-Id: a, a            | X-Request-Id: a, a     |
            X-Chosen: a & X-Chosen: b     | X-Chosen: b            | x-chosen
            X-Api-Key: a & X-Api-Key: a   | X-Api-Key: a           | x-api-key
            """)
    void whatTheAppReadsGoesAfterTheUserAndARejectAndBeforeTheTable(String sent, String seen, String label) {
        NormalizedHeaders result = normalizer.normalize(HeaderCase.lines(sent.split(" & ", -1)));

        assertThat(result.lines()).isEqualTo(HeaderCase.lines(seen.split(" & ", -1)));
        assertThat(result.events().stream().map(HeaderEvent::rule).distinct())
                .containsExactlyElementsOf(Stream.ofNullable(label).toList());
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
