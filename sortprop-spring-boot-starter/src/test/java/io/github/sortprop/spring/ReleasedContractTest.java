package io.github.sortprop.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;

/** What a released {@code application.yml} or dashboard relies on. japicmp holds the Java API. */
class ReleasedContractTest {

    private static final Map<String, String> EXAMPLES =
            Map.of("Strategy", "map", "Keep", "last", "Integer", "7", "Mode", "report", "HeaderPolicy", "merge");

    @ParameterizedTest
    @CsvFileSource(resources = "/released-settings.csv")
    void eachSettingKeepsItsDefaultAndStillBinds(String key, String type, String byDefault) {
        assertThat(read(new SortpropProperties(), key)).isEqualTo(byDefault);

        String other = type.equals("Boolean") ? String.valueOf(byDefault.equals("false")) : EXAMPLES.get(type);
        assertThat(read(PlainApp.start(Map.of(), "--" + key + "=" + (other == null ? "x-a" : other)), key))
                .isEqualTo(other == null ? "[x-a]" : other);
    }

    @ParameterizedTest
    @CsvSource({
        "enforce, X-Colour,  a, other,     collapsed",
        "enforce, Via,       b, via,       merged",
        "enforce, X-B3-Id,   b, x-b3-*,    dropped",
        "enforce, X-Real-IP, b, x-real-ip, kept",
        "report,  Origin,    b, origin,    rejected"
    })
    void theCounterKeepsItsNameAndTags(String mode, String name, String second, String header, String outcome) {
        MeterRegistry registry = new SimpleMeterRegistry();
        new WebApplicationContextRunner()
                .withConfiguration(AutoConfigurationTest.ALL)
                .withPropertyValues("sortprop.request-headers.mode=" + mode)
                .withBean(MeterRegistry.class, () -> registry)
                .run(context -> {
                    ReportingTest.send(context, name, "a", second);
                    Tags tags = Tags.of("direction", "request", "mode", mode, "header", header, "outcome", outcome);
                    assertThat(registry.counter("sortprop.headers.duplicates", tags)
                                    .count())
                            .isEqualTo(1);
                });
    }

    private static String read(SortpropProperties properties, String key) {
        String path = Pattern.compile("-(.)")
                .matcher(key.substring("sortprop.".length()))
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
        return String.valueOf(new BeanWrapperImpl(properties).getPropertyValue(path))
                .toLowerCase(Locale.ROOT);
    }
}
