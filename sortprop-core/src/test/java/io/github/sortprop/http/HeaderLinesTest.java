package io.github.sortprop.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.testkit.HeaderCase;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeaderLinesTest {

    private final HeaderNormalizer normalizer = HeaderNormalizer.forRequests(PropertyDeduplicator.create())
            .policy(HeaderPolicy.LAST, "X-Edge-*")
            .inferList("X-Item")
            .policy(HeaderPolicy.MERGE, "Via")
            .build();

    @Test
    void editsTurnTheInputIntoTheResultAndTouchNoOtherName() {
        List<String> edits = new ArrayList<>();
        NormalizedHeaders result = normalizer.normalize(
                HeaderCase.lines("Via: a", "X-B: 1", "X-Real-IP: 1", "via: b", "X-Real-IP: 2", "Origin: o, o"));

        result.forEachEdit((value, line) -> edits.add(line + "=" + value));

        assertThat(edits).containsExactly("5=o", "3=null", "0=a, b");
        assertThat(result.changedLines()).hasSize(2).containsEntry("VIA", "a, b");
    }

    @Test
    void noStringIsMadeOfAHeaderThatDoesNotRepeat() {
        HeaderLines lines = HeaderLines.builder(5)
                .add("X-A", "1")
                .add(new Unread("Cookie"), new Unread("a=1,2"))
                .add(new Unread("Accept"), new Unread("text/html, */*;q=0.8"))
                .add(new Unread("User-Agent"), new Unread("A (KHTML, like Gecko)"))
                .add("X-A", "1")
                .build();

        assertThat(normalizer.normalize(lines).changedLines()).containsOnlyKeys("X-A");
    }

    private record Unread(String text) implements CharSequence {
        @Override
        public int length() {
            return text.length();
        }

        @Override
        public char charAt(int index) {
            return text.charAt(index);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return toString();
        }

        @Override
        public String toString() {
            throw new AssertionError("A string was made of " + text);
        }
    }

    @Test
    void namesAreGroupedUnderTheirFirstSpelling() {
        HeaderLines.Builder builder =
                HeaderLines.builder(0).add("X-A", "secret").add("B", null).add(CharBuffer.wrap("x-a"), "3");
        HeaderLines lines = builder.build();
        builder.add("Late", "4");

        assertThat(lines.groupedByName()).isEqualTo(HeaderCase.lines("X-A: secret", "X-A: 3", "B:"));
        assertThat(lines).hasToString("3 header lines");
    }

    @ParameterizedTest
    @CsvSource({
        "x-edge-a, LAST, LINE, SETTINGS, X-Edge-*",
        "ACCEPT, COLLAPSE, LIST, BUILT_IN, Accept",
        "x-item, PRESERVE, LINE, INFERRED, X-Item",
        "X-Other, COLLAPSE, LINE, DEFAULT,"
    })
    void aRuleSaysWhereItComesFrom(
            String name, HeaderPolicy policy, HeaderSyntax syntax, HeaderRule.Origin origin, String matched) {
        assertThat(normalizer.ruleFor(name))
                .extracting(HeaderRule::policy, HeaderRule::syntax, HeaderRule::origin, HeaderRule::matched)
                .containsExactly(policy, syntax, origin, matched);
    }
}
