package io.github.sortprop.http;

import static io.github.sortprop.testkit.HeaderCase.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.sortprop.Keep;
import io.github.sortprop.Property;
import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.Strategy;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeaderNormalizerTest {

    private static HeaderNormalizer.Builder requests() {
        return HeaderNormalizer.forRequests(PropertyDeduplicator.create());
    }

    private static HeaderNormalizer.Builder responses() {
        return HeaderNormalizer.forResponses(PropertyDeduplicator.create());
    }

    @Test
    void eventsSayWhatWasDoneToWhichNameAndHoldNoValue() {
        NormalizedHeaders result = requests()
                .policy(HeaderPolicy.LAST, "X-Own-*")
                .policy(HeaderPolicy.UNIQUE, "Accept")
                .build()
                .normalize(lines(
                        "origin: secret, secret",
                        "Accept: secret",
                        "Accept: secret2",
                        "x-Colour: secret",
                        "X-Colour: secret2",
                        "X-Real-IP: secret, secret2",
                        "X-Amzn-Oidc-Data: secret",
                        "X-Amzn-Oidc-Data: secret2",
                        "X-Own-A: secret",
                        "X-Own-A: secret2",
                        "DPoP: secret",
                        "DPoP: secret"));

        assertThat(result.events())
                .containsExactly(
                        new HeaderEvent("Origin", "origin", HeaderPolicy.REJECT, HeaderOutcome.COLLAPSED),
                        new HeaderEvent("Accept", "accept", HeaderPolicy.UNIQUE, HeaderOutcome.MERGED),
                        new HeaderEvent("x-Colour", "other", HeaderPolicy.COLLAPSE, HeaderOutcome.KEPT),
                        new HeaderEvent("X-Real-IP", "x-real-ip", HeaderPolicy.COLLAPSE, HeaderOutcome.KEPT),
                        new HeaderEvent(
                                "X-Amzn-Oidc-Data", "x-amzn-oidc-*", HeaderPolicy.REJECT, HeaderOutcome.REJECTED),
                        new HeaderEvent("X-Own-A", "x-own-*", HeaderPolicy.LAST, HeaderOutcome.DROPPED),
                        new HeaderEvent("DPoP", "dpop", HeaderPolicy.PRESERVE, HeaderOutcome.SUSPECTED));
        assertThat(result.toString()).doesNotContain("secret");
    }

    @ParameterizedTest
    @CsvSource({"SORT, FIRST", "MAP, LAST"})
    void theLinesKeepTheirOrderWhateverTheDeduplicator(Strategy strategy, Keep keep) {
        HeaderNormalizer normalizer = HeaderNormalizer.forRequests(PropertyDeduplicator.builder()
                        .strategy(strategy)
                        .keep(keep)
                        .build())
                .build();

        assertThat(normalizer
                        .normalize(lines("b: 1", "C: 1", "a: 1", "B: 1", "c: 2"))
                        .lines())
                .isEqualTo(lines("b: 1", "C: 1", "a: 1", "c: 2"));
    }

    @Test
    void onlyAsciiLettersFold() {
        assertThat(requests()
                        .build()
                        .normalize(lines("X-Api-Key: 1", "X-Api-\u212Aey: 2"))
                        .events())
                .isEmpty();
    }

    @Test
    void anEmptyValueCanWin() {
        HeaderNormalizer normalizer =
                requests().policy(HeaderPolicy.LAST, "X-Forwarded-User").build();
        assertThat(normalizer
                        .normalize(lines("X-Forwarded-User: ann", "X-Forwarded-User:"))
                        .lines())
                .isEqualTo(lines("X-Forwarded-User:"));
    }

    @Test
    void theMediaTypeThatSaysAllStaysUnderLastToo() {
        HeaderNormalizer normalizer =
                requests().policy(HeaderPolicy.LAST, "Content-Type").build();
        assertThat(normalizer
                        .normalize(lines("Content-Type: a/b; boundary=X, a/b"))
                        .lines())
                .isEqualTo(lines("Content-Type: a/b; boundary=X"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a/b; x="1"             | A/B;X=1              | true
            a/b; x="q\\"r"         | a/b; x="\\q\\"r"     | true
            a/b; charset=UTF-8     | a/b; charset="utf-8" | true
            a/b; x="1;boundary=2"  | a/b; boundary=2      | false
            a/b; boundary=X        | a/b; boundary=x      | false
            a/b; charset=latin1    | a/b; charset=utf-8   | false
            a/b                    | a/b; x=1             | true
            a/b; x=1               | a/b; x=2             | false
            a/b                    | a/b; boundary=X      | false
            a/b                    | a/b; boundary*=X     | false
            a/b                    | a/b; charset=latin1  | false
            """)
    void aLaterMediaTypeIsAcceptedUnlessItContradictsOrSteersTheParsing(String first, String later, boolean agrees) {
        NormalizedHeaders result =
                requests().build().normalize(lines("Content-Type: " + first, "Content-Type: " + later));
        assertThat(result.rejectedNames().isEmpty()).isEqualTo(agrees);
    }

    @Test
    void aPrefixPassesOverTheFixedHeaders() {
        HeaderNormalizer normalizer = requests()
                .policy(HeaderPolicy.FIRST, "Co*", "Cookie*", "T*")
                .commaFree("C*")
                .build();
        assertThat(normalizer.ruleFor("cookie").policy()).isEqualTo(HeaderPolicy.PRESERVE);
        assertThat(normalizer.ruleFor("Content-Length").policy()).isEqualTo(HeaderPolicy.PRESERVE);
        assertThat(normalizer.ruleFor("Transfer-Encoding").policy()).isEqualTo(HeaderPolicy.PRESERVE);
        assertThat(normalizer.ruleFor("Content-Encoding").policy()).isEqualTo(HeaderPolicy.FIRST);
        assertThat(responses()
                        .policy(HeaderPolicy.FIRST, "Set-*")
                        .build()
                        .ruleFor("Set-Cookie")
                        .policy())
                .isEqualTo(HeaderPolicy.PRESERVE);
    }

    @Test
    void theBuiltInExactNameBeatsItsLongestPrefix() {
        HeaderNormalizer normalizer = requests().build();
        assertThat(normalizer.ruleFor("X-Goog-Meta").policy()).isEqualTo(HeaderPolicy.PRESERVE);
        assertThat(normalizer.ruleFor("X-Goog-Authenticated-User-Id").policy()).isEqualTo(HeaderPolicy.REJECT);
        assertThat(normalizer.ruleFor("X-Goog-IAP-JWT-Assertion").policy()).isEqualTo(HeaderPolicy.REJECT);
    }

    @Test
    void aDefaultOfUniqueDoesNotLookInsideUnknownHeaders() {
        HeaderNormalizer normalizer =
                requests().defaultPolicy(HeaderPolicy.UNIQUE).build();
        assertThat(normalizer.normalize(lines("X-Point: 5,5", "X-Point: 5,5")).lines())
                .isEqualTo(lines("X-Point: 5,5"));
    }

    @ParameterizedTest
    @CsvSource({
        "*, bare",
        "X-*-Id, before its end",
        "X Colour, not a header name",
        "X-Colour:, not a header name",
        "'', not a header name",
        "cookie, No setting reaches",
        "CONTENT-LENGTH, No setting reaches"
    })
    void aWrongNameIsRefused(String name, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> requests().policy(HeaderPolicy.FIRST, name))
                .withMessageContainingAll(name, cause);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> requests().commaFree(name))
                .withMessageContainingAll(name, cause);
    }

    @Test
    void responsesCannotReject() {
        assertThatIllegalArgumentException().isThrownBy(() -> responses().policy(HeaderPolicy.REJECT, "X-A"));
        assertThatIllegalArgumentException().isThrownBy(() -> responses().defaultPolicy(HeaderPolicy.REJECT));
    }

    @Test
    void onlyCommaFreeSplitsAKeyAtEachComma() {
        List<Property> named = lines("X-Api-Key: id=a,secret=b");
        assertThat(requests().build().normalize(named).events()).isEmpty();
        assertThat(requests().commaFree("X-Api-Key").build().normalize(named).rejectedNames())
                .containsExactly("X-Api-Key");
        assertThat(requests()
                        .policy(HeaderPolicy.LAST, "X-Api-*")
                        .build()
                        .normalize(named)
                        .lines())
                .isEqualTo(named);
    }

    @Test
    void anEmptyCredentialIsPassedOverOnlyUnderReject() {
        List<Property> emptied = lines("Authorization: Bearer a", "Authorization:");
        assertThat(requests()
                        .policy(HeaderPolicy.LAST, "Authorization")
                        .build()
                        .normalize(emptied)
                        .lines())
                .isEqualTo(lines("Authorization:"));
        assertThat(requests()
                        .build()
                        .normalize(lines("Authorization: Bearer a", "Authorization: ntlm", "Authorization: Bearer b"))
                        .rejectedNames())
                .containsExactly("Authorization");
        assertThat(requests()
                        .build()
                        .normalize(lines("Authorization: Bearer a", "Authorization: Custom"))
                        .rejectedNames())
                .containsExactly("Authorization");
    }

    @ParameterizedTest
    @ValueSource(strings = {"X-Consumer-Groups", "A-IM"})
    void aPreservedListUnderYourUniqueIsSplitLikeAnUnknownName(String name) {
        assertThat(requests()
                        .policy(HeaderPolicy.UNIQUE, name)
                        .build()
                        .normalize(lines(name + ": a, b", name + ": b"))
                        .lines())
                .isEqualTo(lines(name + ": a, b"));
    }

    @Test
    void theListedNamesAreTheTablesAndTheBuilders() {
        assertThat(requests()
                        .policy(HeaderPolicy.LAST, "X-Own-*", "authorization")
                        .commaFree("X-Free")
                        .build()
                        .listedNames())
                .contains("Authorization", "X-Amzn-Oidc-*", "X-Own-*", "X-Free")
                .doesNotContain("authorization", "*");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tracestate   | shop=2, shop=1       | DROPPED
            tracestate   | shop=1, edge=7,shop=1 | MERGED
            """)
    void aLossIsReportedAsOne(String name, String value, HeaderOutcome outcome) {
        assertThat(requests()
                        .policy(HeaderPolicy.UNIQUE, name)
                        .build()
                        .normalize(lines(name + ": " + value))
                        .events())
                .extracting(HeaderEvent::outcome)
                .containsExactly(outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            REJECT   | a/b, a/b;x=1         | a/b;x=1          | COLLAPSED
            LAST     | a/b, a/b;x=1         | a/b;x=1          | COLLAPSED
            FIRST    | a/b, a/b;x=1         | a/b              | DROPPED
            FIRST    | a/b;x=1, a/b         | a/b;x=1          | COLLAPSED
            REJECT   | a/b;x=1, a/b;y=2     | a/b;x=1, a/b;y=2 | KEPT
            COLLAPSE | a/b;x=1, a/b;y=2     | a/b;x=1, a/b;y=2 | KEPT
            LAST     | a/b;x=1, a/b;y=2     | a/b;y=2          | DROPPED
            REJECT   | a/b;x=1;x=2, a/b;x=1;x=2 | a/b;x=1;x=2  | COLLAPSED
            """)
    void ofTypesThatAgreeTheOneWithEveryParameterStays(
            HeaderPolicy policy, String sent, String seen, HeaderOutcome outcome) {
        NormalizedHeaders result =
                requests().policy(policy, "Content-Type").build().normalize(lines("Content-Type: " + sent));

        assertThat(result.lines()).isEqualTo(lines("Content-Type: " + seen));
        assertThat(result.events()).extracting(HeaderEvent::outcome).containsExactly(outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Token a, Token b          | true
            Token a,token b           | true
            Token a, Token a          | false
            Token a=1, token = 2      | false
            Token a="b, Token c"      | false
            Signed key=k, Tokens b    | false
            """)
    void aLinesOwnSchemeStartsAnotherCredential(String line, boolean refused) {
        assertThat(requests().build().normalize(lines("Authorization: " + line)).rejectedNames())
                .hasSize(refused ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        text/plain               | text/plain;charset=UTF-8 | text/plain;charset=UTF-8
        text/plain;charset=UTF-8 | text/plain               | text/plain;charset=UTF-8
        text/plain;v=1           | text/plain               | text/plain;v=1
        text/plain;v=1           | text/plain;charset=UTF-8 | text/plain;v=1 & text/plain;charset=UTF-8
        """)
    void aResponseKeepsTheTypeThatSaysAll(String earlier, String later, String kept) {
        HeaderNormalizer responses =
                HeaderNormalizer.forResponses(PropertyDeduplicator.create()).build();

        assertThat(responses
                        .normalize(HeaderLaws.header("Content-Type", List.of(earlier, later)))
                        .lines())
                .extracting(Property::value)
                .containsExactly(kept.split(" & ", -1));
    }

    @Test
    void onlyAUsersUniqueJoinsResponseLinesThatRepeatNothing() {
        List<Property> lines = HeaderLaws.header("Cache-Control", List.of("private", "max-age=60"));
        HeaderNormalizer.Builder rules = HeaderNormalizer.forResponses(PropertyDeduplicator.create());

        assertThat(rules.build().normalize(lines).events()).isEmpty();
        assertThat(rules.policy(HeaderPolicy.UNIQUE, "Cache-Control")
                        .build()
                        .normalize(lines)
                        .lines())
                .containsExactly(new Property("Cache-Control", "private, max-age=60"));
    }
}
