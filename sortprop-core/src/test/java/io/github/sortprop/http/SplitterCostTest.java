package io.github.sortprop.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.testkit.Allocation;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Counts the characters that each syntax reads of hostile lines. */
class SplitterCostTest {

    // Has 60 divisors, each of them a candidate for `repeat`.
    private static final int COPIES = 5040;

    // Copying the rest of the line at each comma would take about 2,500.
    private static final long MAX_BYTES_A_CHARACTER = 400;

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
                "5,",
                "5, ",
                "Own ,",
                ",Negotiat")) {
            for (String line : List.of(
                    unit.repeat(COPIES),
                    unit.repeat(COPIES - 1) + "b",
                    "\"" + unit.repeat(COPIES),
                    "," + unit.repeat(COPIES))) {
                CountedText text = new CountedText(line, new AtomicLong());
                assertThat(syntax.values(text)).isNotEmpty();
                assertThat(text.reads.get()).as("copies of %s", unit).isLessThan(14L * line.length());
                CountedText tested = new CountedText(line, new AtomicLong());
                RepeatedCopies.isPossible(tested);
                assertThat(tested.reads.get()).as("test of %s", unit).isLessThan(14L * line.length());
                // A splitter may go on in a copy, whose reads nobody counts. Work there shows in what it allocates.
                assertThat(Allocation.bytesOf(
                                () -> syntax.under(HeaderPolicy.UNIQUE).values(line)))
                        .as("bytes for copies of %s", unit)
                        .isLessThan(MAX_BYTES_A_CHARACTER * line.length());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"\"Chromium\";v=\"140\", \"Not=A?Brand\";v=\"24\"", "de,de-DE;q=0.9,de-AT", "gzip, deflate, br"})
    void whatBrowsersSendIsRuledOutWithoutASplit(String line) {
        assertThat(RepeatedCopies.isPossible(line)).isFalse();
    }

    private static final class CountedText implements CharSequence {

        private final String text;
        private final AtomicLong reads;

        /** A part counts toward the whole. */
        CountedText(String text, AtomicLong reads) {
            this.reads = reads;
            this.text = text;
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public char charAt(int index) {
            reads.incrementAndGet();
            return text.charAt(index);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return new CountedText(text.substring(start, end), reads);
        }

        @Override
        public String toString() {
            reads.addAndGet(length());
            return text;
        }
    }
}
