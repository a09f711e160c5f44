package io.github.sortprop.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.Keep;
import io.github.sortprop.Strategy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class SettingsAsWrittenTest {

    private static final String YAML = """
            sortprop:
              strategy: MAP
              fallbackThreshold: 7
              request-headers:
                policies:
                  first: []
                  last:%s
            """;

    private static final String PROPERTIES = """
            sortprop.strategy=map
            sortprop.fallback-threshold=7
            sortprop.request-headers.policies.first=
            sortprop.request-headers.policies.last=X-A, X-B*
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {" [X-A, X-B*]", "\n        - X-A\n        - X-B*", " X-A ,  X-B*"})
    void yamlLists(String list) throws IOException {
        assertExample(load("yml", YAML.formatted(list), "UTF-8", Map.of()));
    }

    @ParameterizedTest
    @CsvSource({"yml, UTF-8", "yml, UTF-16LE", "yml, UTF-16BE", "properties, UTF-8"})
    void filesAsWindowsSavesThem(String extension, String charset) throws IOException {
        String text = extension.equals("yml") ? YAML.formatted(" [X-A, X-B*]") : PROPERTIES;
        assertExample(load(extension, "\uFEFF" + text.replace("\n", "  \r\n"), charset, Map.of()));
    }

    @Test
    void aBuildsVersionPropertyStopsNothing() {
        assertThat(PlainApp.start(Map.of(), "--sortprop.version=1", "--sortprop.keep=last")
                        .keep())
                .isEqualTo(Keep.LAST);
    }

    @Test
    void propertiesFiles() throws IOException {
        assertExample(load("properties", PROPERTIES, "UTF-8", Map.of()));
    }

    @Test
    void variablesInEachSpellingBesideUnrelatedOnes() {
        assertExample(PlainApp.start(Map.of(
                "SORTPROP_STRATEGY",
                "map",
                "SORTPROP_FALLBACKTHRESHOLD",
                "7",
                "SORTPROP_REQUESTHEADERS_POLICIES_LAST",
                "X-A,X-B*",
                "SORTPROP_VERSION",
                "1",
                "SORTPROP_PORT_80_TCP",
                "x",
                "SORTPROP",
                "x")));
        assertExample(PlainApp.start(Map.of(
                "SORTPROP_STRATEGY",
                "MAP",
                "SORTPROP_FALLBACK_THRESHOLD",
                "7",
                "SORTPROP_REQUEST_HEADERS_POLICIES_LAST",
                "X-A, X-B*")));
        assertExample(PlainApp.start(Map.of(
                "SORTPROP_STRATEGY",
                "MAP",
                "SORTPROP_FALLBACKTHRESHOLD",
                "7",
                "SORTPROP_REQUESTHEADERS_POLICIES_LAST_0",
                "X-A",
                "SORTPROP_REQUESTHEADERS_POLICIES_LAST_1",
                "X-B*")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sortprop:",
                "sortprop: {}",
                "sortprop:\n  request-headers:\n  response-headers:",
                "sortprop:\n  request-headers: {}",
                "sortprop:\n  request-headers:\n    policies:",
                "sortprop:\n  request-headers:\n    policies:\n      last:\n    comma-free:\n    exclude-paths:\n      -",
                "sortprop:\n  strategy:\n  keep:\n  fallback-threshold:\n  request-headers:\n    enabled:\n    mode:\n    order:"
            })
    void whatIsEmptyIsUnsetAndHidesNoOverride(String yaml) throws IOException {
        SortpropProperties alone = load("yml", yaml, "UTF-8", Map.of());
        assertThat(alone.strategy()).isEqualTo(Strategy.SORT);
        assertThat(alone.keep()).isEqualTo(Keep.FIRST);
        assertThat(alone.fallbackThreshold()).isEqualTo(8192);
        assertThat(alone.requestHeaders().enabled()).isTrue();
        assertThat(alone.requestHeaders().mode()).isEqualTo(SortpropProperties.Mode.ENFORCE);
        assertThat(alone.requestHeaders().policies().last()).isEmpty();

        assertExample(load(
                "yml",
                yaml,
                "UTF-8",
                Map.of(
                        "SORTPROP_STRATEGY",
                        "map",
                        "SORTPROP_FALLBACKTHRESHOLD",
                        "7",
                        "SORTPROP_REQUESTHEADERS_POLICIES_LAST",
                        "X-A,X-B*")));
        assertExample(PlainApp.start(
                Map.of(),
                "--spring.config.location=" + folder.resolve("application.yml").toUri(),
                "--sortprop.strategy=map",
                "--sortprop.fallback-threshold=7",
                "--sortprop.request-headers.policies.last=X-A,X-B*"));
    }

    @ParameterizedTest
    @CsvSource({
        "SORTPROP_REQUESTHEADERS_EXCLUDEPATHS, true", "SORTPROP_REQUEST_HEADERS_EXCLUDE_PATHS, true",
                "SORTPROP_REQUESTHEADERS_EXCLUDEPATHS_0, true",
        "SORTPROP_REQUESTHEADERS_EXCLUDE_PATHS, false", "SORTPROP_REQUEST_HEADERS_EXCLUDEPATHS, false",
                "SORTPROP_REQUESTHEADERS_EXCLUDE_PATHS_0, false",
        "SORTPROP_REQUEST_HEADERS_EXCLUDE_PATHS_0,", "SORTPROP_REQUESTHEADERSEXCLUDEPATHS, false",
                "SORTPROP_REQUESTHEADERS_EXCLUDE-PATHS,"
    })
    void aVariableBindsOrIsWarnedAbout(String variable, Boolean mustBind, CapturedOutput log) {
        boolean bound = !PlainApp.start(Map.of(variable, "/secret"))
                .requestHeaders()
                .excludePaths()
                .isEmpty();
        assertThat(bound).isEqualTo(Objects.requireNonNullElse(mustBind, bound));
        assertThat(log.getOut().matches("(?s).*WARN.*" + variable + " .*SORTPROP_REQUESTHEADERS_EXCLUDEPATHS.*"))
                .isEqualTo(!bound);
        assertThat(log).doesNotContain("secret");
    }

    @Test
    void aMisspelledSingleValueIsWarnedAboutAndChangesNothing(CapturedOutput log) {
        SortpropProperties properties = PlainApp.start(
                Map.of("SORTPROP_REQUESTHEADERS_DEFAULT_POLICY", "reject", "SORTPROP_FALL_BACK_THRESHOLD", "1"));
        assertThat(properties.requestHeaders().defaultPolicy()).isNull();
        assertThat(log).contains("SORTPROP_REQUESTHEADERS_DEFAULTPOLICY", "SORTPROP_FALLBACKTHRESHOLD");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "{'request-headers':{}}",
                "{'request-headers':[]}",
                "{'request-headers':{'policies':{}}}",
                "{'request-headers':{'policies':{'last':[]}}}",
                "{'request-headers':{'policies':{'last':{}}}}",
                "{'request-headers':null,'keep':null}",
                "{'keep':{}}"
            })
    void whatIsEmptyInJsonIsUnset(String block) {
        String json = ("{'sortprop':" + block + "}").replace('\'', '"');
        SortpropProperties properties = PlainApp.start(
                Map.of("SPRING_APPLICATION_JSON", json, "SORTPROP_REQUESTHEADERS_POLICIES_FIRST", "X-A"));
        assertThat(properties.keep()).isEqualTo(Keep.FIRST);
        assertThat(properties.requestHeaders().policies().last()).isEmpty();
        assertThat(properties.requestHeaders().policies().first()).containsExactly("X-A");
    }

    private SortpropProperties load(String extension, String text, String charset, Map<String, Object> variables)
            throws IOException {
        Path file = Files.write(folder.resolve("application." + extension), text.getBytes(charset));
        return PlainApp.start(variables, "--spring.config.location=" + file.toUri());
    }

    private static void assertExample(SortpropProperties properties) {
        assertThat(properties.strategy()).isEqualTo(Strategy.MAP);
        assertThat(properties.fallbackThreshold()).isEqualTo(7);
        assertThat(properties.requestHeaders().policies().first()).isEmpty();
        assertThat(properties.requestHeaders().policies().last()).containsExactly("X-A", "X-B*");
    }
}
