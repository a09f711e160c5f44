package io.github.sortprop.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Counts the characters that each syntax reads of hostile lines. */
class SplitterCostTest {

    // Has 60 divisors, each of them a candidate for `repeat`.
    private static final int COPIES = 5040;

    @ParameterizedTest
    @EnumSource
    void everySyntaxIsLinear(HeaderSyntax syntax) {
        for (String unit : List.of(
                ",",
                " ",
                ", ",
                "a,",
                "a, a,",
                "\"",
                "\",",
                "\\\"",
                "\\\",",
                "a/b,",
                "aaaa",
                ",Bearer",
                ",Basic ",
                "a=1,",
                "{,",
                ",Negotiat")) {
            for (String line : List.of(
                    unit.repeat(COPIES),
                    unit.repeat(COPIES - 1) + "b",
                    "\"" + unit.repeat(COPIES),
                    "," + unit.repeat(COPIES))) {
                CountedText text = new CountedText(line);
                assertThat(syntax.values(text)).isNotEmpty();
                assertThat(text.reads).as("copies of %s", unit).isLessThan(12L * line.length());
            }
        }
    }

    private static final class CountedText implements CharSequence {

        private final String text;
        private long reads;

        CountedText(String text) {
            this.text = text;
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public char charAt(int index) {
            reads++;
            return text.charAt(index);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            reads += end - start;
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return subSequence(0, length()).toString();
        }
    }
}
