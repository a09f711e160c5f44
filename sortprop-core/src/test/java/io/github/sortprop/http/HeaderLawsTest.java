package io.github.sortprop.http;

import static io.github.sortprop.http.HeaderLaws.BUILT_IN;
import static io.github.sortprop.http.HeaderLaws.header;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.PropertyDeduplicator;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;

class HeaderLawsTest {

    @Property(seed = "1", tries = 10_000)
    void splittersMatchTheirOracles(@ForAll("anyLine") String line) {
        HeaderLaws.splittersMatchTheirOracles(line);
    }

    @Property(seed = "2", tries = 20_000)
    void nothingIsLostOrInventedAndASecondPassChangesNothing(
            @ForAll("name") String name, @ForAll @Size(min = 1, max = 3) List<@From("anyLine") String> lines) {
        HeaderLaws.normalizingHoldsItsLaws(name, lines);
    }

    @Property(seed = "3", tries = 5_000)
    void oneValueStaysByteForByte(@ForAll("tableName") String name, @ForAll("wellFormed") String value) {
        NormalizedHeaders result = BUILT_IN.normalize(header(name, List.of(value)));
        assertThat(result.lines()).isEqualTo(header(name, List.of(value)));
        assertThat(result.events()).isEmpty();
    }

    @Property(seed = "4", tries = 2_000)
    void wellFormedValuesMeanTheSameAsLinesOrJoined(
            @ForAll HeaderPolicy policy,
            @ForAll @Size(min = 1, max = 5) List<@From("wellFormed") String> values,
            @ForAll("separator") String separator) {
        HeaderNormalizer normalizer = HeaderNormalizer.forRequests(PropertyDeduplicator.create())
                .policy(policy, "X-A")
                .commaFree("X-A")
                .build();
        NormalizedHeaders asLines = normalizer.normalize(header("X-A", values));
        NormalizedHeaders joined = normalizer.normalize(header("X-A", List.of(String.join(separator, values))));

        assertThat(valuesOf(joined)).isEqualTo(valuesOf(asLines)).isSubsetOf(values);
        assertThat(joined.rejectedNames()).isEqualTo(asLines.rejectedNames());
    }

    private static List<String> valuesOf(NormalizedHeaders result) {
        return result.lines().stream()
                .flatMap(line -> HeaderSyntax.COMMA.values(line.value()).stream())
                .toList();
    }

    @Provide
    Arbitrary<String> name() {
        return Arbitraries.of(HeaderLaws.NAMES);
    }

    @Provide
    Arbitrary<String> tableName() {
        return Arbitraries.of(BuiltInTable.REQUESTS.rows())
                .map(row -> row.pattern().stem());
    }

    @Provide
    Arbitrary<String> separator() {
        return Arbitraries.of(",", ", ", " ,\t");
    }

    @Provide
    Arbitrary<String> wellFormed() {
        return Arbitraries.of(
                "a", "A", "b;q=0.5", "a  b", "\"a,b\"", "W/\"a\\\",b\"", "a/b; x=\"1, c/d\"", "\"a\\\\\"", "Bearer a");
    }

    @Provide
    Arbitrary<String> anyLine() {
        Arbitrary<String> text = Arbitraries.of(
                        "a",
                        "b",
                        "5",
                        "-1.0",
                        ",",
                        ", ",
                        " ",
                        "\t",
                        "\"",
                        "\"a,b\"",
                        "\\",
                        "Bearer ",
                        "basic ",
                        "a/b",
                        ";",
                        "charset=utf-8",
                        "a=1",
                        "{",
                        "}")
                .list()
                .ofMaxSize(6)
                .map(parts -> String.join("", parts));
        return Combinators.combine(text, Arbitraries.integers().between(1, 4), separator())
                .as((value, copies, separator) -> String.join(separator, Collections.nCopies(copies, value)));
    }
}
