package io.github.sortprop.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.testkit.HeaderCase;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuspicionTest {

    private final HeaderNormalizer requests = HeaderNormalizer.forRequests(PropertyDeduplicator.create())
            .policy(HeaderPolicy.LAST, "X-Tenant-Id", "X-Edge-*", "X-Forwarded-For", "Prefer")
            .policy(HeaderPolicy.COLLAPSE, "X-Tag", "X-Forwarded-User")
            .policy(HeaderPolicy.MERGE, "X-Path")
            .policy(HeaderPolicy.PRESERVE, "X-Audit")
            .commaFree("X-Edge-Zone")
            .inferList("X-Item")
            .build();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            X-Colour: red, red                        | SUSPECTED
            X-Colour: Doe, J,Doe, J                   | SUSPECTED
            X-Colour: red, blue                       |
            X-Colour: red, red & X-Colour: blue       | KEPT
            X-Colour: red, red & X-Colour: red, red   | COLLAPSED SUSPECTED
            X-User-Id: admin,admin                    | SUSPECTED
            X-User-Id: Doe, Jan                       |
            X-Amz-Date: 1Z & X-Amz-Date: 1Z           | SUSPECTED
            X-Amz-Date: 1Z,1Z                         | SUSPECTED
            X-Amz-Meta-A: 1 & X-Amz-Meta-A: 2         |
            X-Tag: a, a                               | COLLAPSED
            X-Tag: a, b                               |
            X-Tag: 1.0,1.0                            | SUSPECTED
            X-Forwarded-User: a,a                     | SUSPECTED
            X-Tenant-Id: client, proxy                | SUSPECTED
            X-Tenant-Id: a & X-Tenant-Id: b, c        | DROPPED SUSPECTED
            X-Tenant-Id: a, b & X-Tenant-Id: c        | DROPPED
            X-Edge-City: a,b                          | SUSPECTED
            X-Edge-Zone: a, b                         | DROPPED
            Prefer: a, b                              | SUSPECTED
            Accept: a/b & Accept: c/d                 |
            X-Forwarded-For: a, b                     | DROPPED
            Via: a & Via: a                           |
            Cookie: a=1, a=1                          |
            X-Path: a, a                              |
            X-Audit: a & X-Audit: a                   |
            X-Item: a, a                              |
            """)
    void whatMayBeARepeatIsReported(String sent, String outcomes) {
        NormalizedHeaders result = requests.normalize(HeaderCase.lines(sent.split(" & ", -1)));

        assertThat(result.events().stream().map(event -> event.outcome().name()))
                .containsExactly(outcomes == null ? new String[0] : outcomes.split(" ", -1));
        assertThat(result.changed()).isEqualTo(outcomes != null && outcomes.matches("(COLLAPSED|DROPPED).*"));
    }

    @ParameterizedTest
    @CsvSource({"X-Note, 1", "WWW-Authenticate, 1", "Set-Cookie, 0"})
    void soAreEqualLinesOfAResponse(String name, int events) {
        NormalizedHeaders result = HeaderNormalizer.forResponses(PropertyDeduplicator.create())
                .build()
                .normalize(HeaderLaws.header(name, List.of("a", "a")));

        assertThat(result.events()).hasSize(events).allMatch(event -> event.outcome() == HeaderOutcome.SUSPECTED);
    }
}
