package io.github.sortprop.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.sortprop.Keep;
import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.Strategy;
import io.github.sortprop.testkit.CaseFile;
import io.github.sortprop.testkit.HeaderCase;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class CaseFilesTest {

    @TestFactory
    Stream<DynamicTest> defaults() {
        return run(CaseFile.read("defaults"), HeaderNormalizer::forRequests);
    }

    @TestFactory
    Stream<DynamicTest> reported() {
        return run(CaseFile.read("reported"), HeaderNormalizer::forRequests);
    }

    @TestFactory
    Stream<DynamicTest> configured() {
        return run(CaseFile.read("configured"), HeaderNormalizer::forRequests);
    }

    @TestFactory
    Stream<DynamicTest> chosen() {
        return run(CaseFile.read("chosen"), HeaderNormalizer::forRequests);
    }

    @TestFactory
    Stream<DynamicTest> lists() {
        return run(CaseFile.read("lists"), HeaderNormalizer::forRequests);
    }

    @TestFactory
    Stream<DynamicTest> responseLists() {
        return run(CaseFile.read("response-lists"), HeaderNormalizer::forResponses);
    }

    @TestFactory
    Stream<DynamicTest> responses() {
        return run(CaseFile.read("responses"), HeaderNormalizer::forResponses);
    }

    private static Stream<DynamicTest> run(
            CaseFile file, Function<PropertyDeduplicator, HeaderNormalizer.Builder> direction) {
        HeaderNormalizer normalizer = configure(file, direction);
        assertThat(file.cases()).isNotEmpty();
        return file.cases().stream()
                .map(example -> dynamicTest(example.title(), () -> {
                    NormalizedHeaders result = normalizer.normalize(example.sent());
                    assertThat(result.rejectedNames())
                            .usingElementComparator(String.CASE_INSENSITIVE_ORDER)
                            .containsExactlyElementsOf(example.refused());
                    if (example.refused().isEmpty()) {
                        assertThat(HeaderCase.byName(result.lines())).isEqualTo(HeaderCase.byName(example.expected()));
                        assertThat(result.changed())
                                .isEqualTo(!example.expected().equals(example.sent()));
                    }
                }));
    }

    private static HeaderNormalizer configure(
            CaseFile file, Function<PropertyDeduplicator, HeaderNormalizer.Builder> direction) {
        Map<String, String> byLastWord = new HashMap<>();
        for (String setting : file.settings()) {
            String[] pair = setting.split("=", 2);
            byLastWord.put(pair[0].substring(pair[0].lastIndexOf('.') + 1).toUpperCase(Locale.ROOT), pair[1]);
        }
        HeaderNormalizer.Builder builder = direction.apply(PropertyDeduplicator.builder()
                .strategy(Strategy.valueOf(
                        byLastWord.getOrDefault("STRATEGY", "sort").toUpperCase(Locale.ROOT)))
                .keep(Keep.valueOf(byLastWord.getOrDefault("KEEP", "first").toUpperCase(Locale.ROOT)))
                .fallbackThreshold(Integer.parseInt(byLastWord.getOrDefault("FALLBACK-THRESHOLD", "8192")))
                .build());
        byLastWord.forEach((word, value) -> {
            switch (word) {
                case "STRATEGY", "KEEP", "FALLBACK-THRESHOLD", "ENABLED" -> {}
                case "DEFAULT-POLICY" -> builder.defaultPolicy(HeaderPolicy.valueOf(value.toUpperCase(Locale.ROOT)));
                case "COMMA-FREE" -> builder.commaFree(value.split(",", -1));
                default -> builder.policy(HeaderPolicy.valueOf(word), value.split(",", -1));
            }
        });
        return builder.build();
    }
}
