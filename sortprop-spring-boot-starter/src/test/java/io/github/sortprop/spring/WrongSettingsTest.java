package io.github.sortprop.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatRuntimeException;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class WrongSettingsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            strategy                         | hash              | MAP
            request-headers.mode             | dry-run           | REPORT
            fallback-threshold               | -1                | Use 0 or a greater number
            fallback-threshold               | many              | Integer
            request-headers.policies.first   | X Colour          | Use only ASCII letters
            request-headers.policies.first   | *                 | set the default policy
            request-headers.policies.first   | X-*-Id            | Write a whole name, or a prefix
            request-headers.policies.first   | Cookie            | Remove it from the list
            request-headers.policies.last    | content-length    | Remove it from the list
            request-headers.comma-free       | Transfer-Encoding | Remove it from the list
            response-headers.policies.unique | Set-Cookie        | Remove it from the list
            response-headers.default-policy  | reject            | Use collapse, first or last
            request-headers.exclude-paths    | /a/**/b           | such as /webhooks/**
            response-headers.exclude-paths   | /a/{b             | such as /webhooks/**
            request-headers.exclude-paths    | /{id:[}           | such as /webhooks/**
            """)
    void theReportNamesKeyValueAndFix(String key, String value, String fix, CapturedOutput log) {
        assertThat(report(log, Map.of(), key + "=" + value)).contains("sortprop." + key, value, fix);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stratgy                          | are: strategy, keep, fallback-threshold, request-headers, response-headers
            request-headers.policies.frist   | are: first, last, reject, collapse, merge, unique, preserve
            response-headers.order           | are: enabled, mode, default-policy, policies, comma-free, exclude-paths
            request-headers                  | takes no value
            request-headers.comma-free.x-a   | This is a list
            keep[0]                          | takes one value
            response-headers.policies.reject | Use collapse, first or last
            """)
    void aWrongKeyIsReportedWithoutItsValue(String key, String fix, CapturedOutput log) {
        assertThat(report(log, Map.of(), key + "=hunter2")).contains("sortprop." + key, fix);
        assertThat(log).doesNotContain("hunter2");
    }

    @Test
    void oneNameUnderTwoPolicies(CapturedOutput log) {
        assertThat(report(log, Map.of(), "request-headers.policies.first=x-a", "request-headers.policies.last=X-A"))
                .contains(
                        "sortprop.request-headers.policies.last",
                        "'X-A' is under two policies, first and last",
                        "Remove it from one");
    }

    @Test
    void anEnabledThatIsNoBoolean(CapturedOutput log) {
        assertThat(report(log, Map.of(), "request-headers.enabled=maybe"))
                .contains("sortprop.request-headers.enabled", "maybe", "boolean");
    }

    @Test
    void aTypoInASystemProperty(CapturedOutput log) {
        System.setProperty("sortprop.kep", "last");
        try {
            assertThat(report(log, Map.of())).contains("sortprop.kep", "no such key");
        } finally {
            System.clearProperty("sortprop.kep");
        }
    }

    @Test
    void aTypoInAVariableThatIsPlainlyOurs(CapturedOutput log) {
        assertThat(report(log, Map.of("SORTPROP_REQUESTHEADERS_POLICIES_FRIST", "X-A")))
                .contains("policies.frist", "are: first, last");
    }

    private static String report(CapturedOutput log, Map<String, Object> variables, String... settings) {
        assertThatRuntimeException()
                .isThrownBy(() -> PlainApp.start(
                        variables,
                        Stream.of(settings)
                                .map(setting -> "--sortprop." + setting)
                                .toArray(String[]::new)));
        assertThat(log).contains("APPLICATION FAILED TO START");
        return log.getAll().substring(log.getAll().indexOf("APPLICATION FAILED TO START"));
    }
}
