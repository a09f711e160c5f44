package io.github.sortprop.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.PropertyDeduplicator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class IneffectiveSettingsTest {

    private final WebApplicationContextRunner servlet =
            new WebApplicationContextRunner().withConfiguration(AutoConfigurationTest.ALL);
    private final ReactiveWebApplicationContextRunner reactive =
            new ReactiveWebApplicationContextRunner().withConfiguration(AutoConfigurationTest.ALL);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            response-headers.mode=enforce                                      | sortprop.response-headers.enabled is false
            response-headers.policies.first[0]=ETag                            | response-headers.policies.first has no effect
            response-headers.exclude-paths=/a,/b                               | response-headers.exclude-paths has no effect
            request-headers.enabled=false request-headers.mode=report          | sortprop.request-headers.enabled is false
            request-headers.comma-free=Authorization                           | its credentials syntax already finds
            request-headers.comma-free=Forwarded                               | its policy is preserve
            response-headers.enabled=true response-headers.comma-free=X-Region | Give it another under sortprop.response-headers.policies
            """)
    void eachStackWarnsOnce(String settings, String warning, CapturedOutput log) {
        servlet.withPropertyValues(keys(settings))
                .run(context -> assertThat(context).hasNotFailed());
        reactive.withPropertyValues(keys(settings))
                .run(context -> assertThat(context).hasNotFailed());

        assertThat(warnings(log)).hasSize(2).allSatisfy(line -> assertThat(line).contains(warning));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "request-headers.enabled=false",
                "response-headers.enabled=false response-headers.mode= response-headers.comma-free=",
                "response-headers.enabled=true response-headers.mode=report",
                "request-headers.comma-free=X-A,X-B-* request-headers.order=0",
                "request-headers.in-server=false request-headers.order=0",
                "strategy=map keep=last fallback-threshold=0"
            })
    void settingsThatWorkOrAreEmptyGetNoWarning(String settings, CapturedOutput log) {
        servlet.withPropertyValues(keys(settings))
                .run(context -> assertThat(context).hasNotFailed());

        assertThat(warnings(log)).isEmpty();
    }

    @Test
    void anOrderOverridesInServer(CapturedOutput log) {
        servlet.withPropertyValues(keys("request-headers.in-server=true request-headers.order=0"))
                .run(context -> assertThat(warnings(log))
                        .singleElement()
                        .asString()
                        .contains("in-server has no effect", "request-headers.order"));
    }

    @Test
    void theSettingsDoNotReachTheAppsOwnBean(CapturedOutput log) {
        servlet.withBean(PropertyDeduplicator.class, PropertyDeduplicator::create)
                .withPropertyValues(keys("strategy=map request-headers.mode=report"))
                .run(context -> assertThat(warnings(log))
                        .singleElement()
                        .asString()
                        .contains("Setting sortprop.strategy has no effect", "own PropertyDeduplicator"));
    }

    @Test
    void headerSettingsNeedAWebApplication(CapturedOutput log) {
        new ApplicationContextRunner()
                .withConfiguration(AutoConfigurationTest.ALL)
                .withPropertyValues(keys("keep=last request-headers.mode=report response-headers.enabled=false"))
                .run(context -> assertThat(warnings(log))
                        .singleElement()
                        .asString()
                        .contains("Setting sortprop.request-headers.mode has no effect", "no web application"));
    }

    private static String[] keys(String settings) {
        return Stream.of(settings.split(" ", -1))
                .map(setting -> "sortprop." + setting)
                .toArray(String[]::new);
    }

    private static List<String> warnings(CapturedOutput log) {
        return log.getOut().lines().filter(line -> line.contains("WARN")).toList();
    }
}
