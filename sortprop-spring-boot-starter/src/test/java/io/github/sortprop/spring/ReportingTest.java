package io.github.sortprop.spring;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.config.MeterFilter;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;
import org.springframework.boot.json.JsonParserFactory;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.event.EventListener;
import org.springframework.mock.web.MockFilterChain;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

@ExtendWith(OutputCaptureExtension.class)
class ReportingTest {

    private final MeterRegistry registry = new SimpleMeterRegistry();
    private final WebApplicationContextRunner withoutRegistry = new WebApplicationContextRunner()
            .withConfiguration(AutoConfigurationTest.ALL)
            .withInitializer(context -> logAt(LogLevel.INFO));
    private final WebApplicationContextRunner runner = withoutRegistry.withBean(MeterRegistry.class, () -> registry);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        mode=enforce          | X-Colour      | a & a   | INFO | Collapsed equal values        | nothing needs to change.
        mode=enforce          | X-Colour      | a & b   | INFO | Kept different values         | unless different ones are meant.
        mode=enforce          | X-Colour      | a, a    | INFO | Left what may be a repeat     | policies.collapse.
        mode=enforce          | X-User-Id     | a, a    | INFO | Left what may be a repeat     | comma-free.
        default-policy=reject | X-Colour      | a, a    | INFO | Left what may be a repeat     | comma-free.
        mode=enforce          | Origin        | a & b   | WARN | Refused a request             | policies.last, which gives up this check.
        mode=report           | Origin        | a & a   | INFO | Would collapse equal values   | nothing needs to change.
        mode=report           | Origin        | a & b   | WARN | Would refuse a request        | policies.last, which gives up this check.
        default-policy=first  | X-Colour      | a & b   | WARN | Dropped a different value     | policies.collapse, which passes them on.
        policies.last=X-Own   | X-Own         | a & b   | INFO | Dropped a different value     | Your settings ask for that.
        policies.merge=Via    | Via           | a & b   | INFO | Merged the values             | nothing needs to change.
        """)
    void eachOutcomeIsLoggedOnceWithItsAdvice(
            String setting, String name, String lines, String level, String what, String advice, CapturedOutput log) {
        withoutRegistry
                .withPropertyValues("sortprop.request-headers." + setting)
                .run(context -> {
                    send(context, name, lines.split(" & ", -1));
                    send(context, name.toLowerCase(Locale.ROOT), lines.split(" & ", -1));
                });

        assertThat(repeats(log)).singleElement().satisfies(line -> {
            assertThat(line)
                    .contains(" " + level + " ", what, name)
                    .endsWith(advice)
                    .doesNotContain("policies.preserve");
            assertThat(line.substring(line.indexOf("in GET / from 127.0.0.1. ")).split("\\. ", -1))
                    .as("where, and one or two sentences")
                    .hasSizeBetween(2, 3);
        });
    }

    @Test
    void debugHasEveryEventAndNoValue(CapturedOutput log) {
        runner.run(context -> {
            logAt(LogLevel.TRACE);
            for (int i = 0; i < 3; i++) {
                send(context, "X-Colour", "secret", "secret2");
                send(context, "Origin", "secret", "secret");
            }
            logAt(LogLevel.INFO);
        });
        assertThat(log.getOut().lines().filter(line -> line.contains("of request header")))
                .hasSize(6);
        assertThat(log).doesNotContain("secret");
    }

    @Test
    void inReportModeAHarmlessRepeatDoesNotHideALaterRefusal(CapturedOutput log) {
        runner.withPropertyValues("sortprop.request-headers.mode=report").run(context -> {
            for (int i = 0; i < 3; i++) {
                send(context, "Origin", "a", "a");
                MockHttpServletRequest request = request("Origin", "a", "b");
                assertThat(filter(context, request, new MockHttpServletResponse()))
                        .isSameAs(request);
            }
        });
        assertThat(repeats(log))
                .satisfiesExactly(
                        line -> assertThat(line).contains("Would collapse"),
                        line -> assertThat(line).contains("Would refuse"));
    }

    @Test
    void aFloodOfNamesIsBoundedAndSilencesNoKnownOne(CapturedOutput log) {
        runner.run(context -> {
            int atStart = registry.getMeters().size();
            Random random = new Random(1);
            for (int i = 0; i < 10_000; i++) {
                send(context, "R" + random.nextLong(), "a", "b");
                send(context, "X-B3-" + random.nextLong(), "a", "b");
            }
            send(context, "User-Agent", "a", "b");
            assertThat(registry.getMeters()).hasSize(atStart + 3);
            assertThat(registry.get("sortprop.headers.duplicates")
                            .tags("header", "other", "outcome", "kept")
                            .counter()
                            .count())
                    .isEqualTo(10_000);
            assertThat(registry.get("sortprop.headers.duplicates")
                            .tag("header", "x-b3-*")
                            .counter()
                            .count())
                    .isEqualTo(10_000);
        });
        // A name is remembered only with its line, so this bounds the memory too.
        assertThat(repeats(log)).hasSize(2 * 50 + 1).last().asString().contains("User-Agent");
        assertThat(log.getOut().lines())
                .filteredOn(line -> line.contains("That makes 50 such lines"))
                .hasSize(2);
    }

    @Test
    void aHostileNameIsEscapedInTheRefusalAndTheLog(CapturedOutput log) {
        runner.withPropertyValues("sortprop.request-headers.default-policy=reject")
                .run(context -> {
                    MockHttpServletResponse response = new MockHttpServletResponse();
                    assertThat(filter(context, request("a\"\\\n<é", "1", "2"), response))
                            .isNull();
                    assertThat(JsonParserFactory.getJsonParser().parseMap(response.getContentAsString()))
                            .containsEntry("headers", List.of("a\"\\\n<é"));
                });
        assertThat(log).contains("header a\"\\%0A<%C3%A9 (policy reject)");
    }

    @Test
    void aPathOrAMethodCannotForgeALine(CapturedOutput log) {
        runner.run(context -> {
            MockHttpServletRequest request = request("Origin", "1", "2");
            request.setMethod("GET\rWARN");
            request.setRequestURI("/a\nWARN forged\u2028\u001b[0m");
            request.addHeader("X-Forwarded-For", "secret");
            request.setRemoteAddr("secret");
            filter(context, request, new MockHttpServletResponse());
        });
        assertThat(warnings(log))
                .singleElement()
                .asString()
                .contains(" in GET%0DWARN /a%0AWARN%20forged%E2%80%A8%1B[0m from unknown. ");
    }

    @ParameterizedTest
    @CsvSource({
        "default-policy=reject, X-Colour, other",
        "policies.reject=X-Own-*, X-Own-A, x-own-*",
        "mode=report, Authorization, authorization"
    })
    void theSeriesThatARefusalReachesStartsAtZero(String setting, String name, String tag) {
        runner.withPropertyValues("sortprop.request-headers." + setting).run(context -> {
            Counter series = registry.get("sortprop.headers.duplicates")
                    .tags("header", tag, "outcome", "rejected")
                    .counter();
            assertThat(series.count()).isZero();
            assertThat(registry.getMeters()).hasSizeLessThan(70);
            send(context, name, "a", "b");
            assertThat(series.count()).isEqualTo(1);
        });
    }

    /** Dashboards and alerts rely on these. */
    @ParameterizedTest
    @CsvSource({
        "mode=enforce,           X-Colour,  a, enforce, other,     collapsed",
        "policies.merge=Via,     Via,       b, enforce, via,       merged",
        "policies.first=X-Own-*, X-Own-Id,  b, enforce, x-own-*,   dropped",
        "mode=enforce,           X-Real-IP, b, enforce, x-real-ip, kept",
        "mode=report,            Origin,    b, report,  origin,    rejected"
    })
    void theCounterHasItsNameAndTags(
            String setting, String name, String second, String mode, String header, String outcome) {
        runner.withPropertyValues("sortprop.request-headers." + setting).run(context -> {
            send(context, name, "a", second);

            Tags tags = Tags.of("direction", "request", "mode", mode, "header", header, "outcome", outcome);
            assertThat(registry.counter("sortprop.headers.duplicates", tags).count())
                    .isEqualTo(1);
        });
    }

    @Test
    void withNoPrimaryRegistryEachOneCounts() {
        MeterRegistry other = new SimpleMeterRegistry();
        runner.withBean("other", MeterRegistry.class, () -> other).run(context -> {
            send(context, "X-Colour", "a", "b");

            assertThat(List.of(registry, other))
                    .map(each -> each.get("sortprop.headers.duplicates")
                            .tag("outcome", "kept")
                            .counter()
                            .count())
                    .containsExactly(1.0, 1.0);
        });
    }

    @Test
    void aCounterThatTheAppRemovesComesBack() {
        runner.run(context -> {
            send(context, "X-Colour", "a", "b");
            registry.clear();
            send(context, "X-Colour", "a", "b");

            assertThat(registry.get("sortprop.headers.duplicates").counter().count())
                    .isEqualTo(1);
        });
    }

    @Test
    void aListenersFailureIsLoggedWithNoMessageAndAtABoundedRate(CapturedOutput log) {
        runner.withBean(ParsingListener.class).run(context -> {
            for (int i = 0; i < 200; i++) {
                send(context, "X-Colour", "secret", "secret");
            }
        });

        assertThat(log).contains("IllegalArgumentException", "NumberFormatException", "ParsingListener.on");
        assertThat(log.getOut()).doesNotContainIgnoringCase("ecre");
        assertThat(warnings(log)).hasSizeBetween(1, 11);
    }

    /** Quotes a value in another case, and a part of it, in a cause and in a suppressed exception too. */
    static class ParsingListener {
        @EventListener
        void on(RepeatedHeadersEvent event) {
            String value = event.received().get(0).value();
            RuntimeException failure = new IllegalArgumentException(
                    value.toUpperCase(Locale.ROOT), new NumberFormatException(value.substring(1)));
            failure.addSuppressed(new IllegalStateException(value));
            throw failure;
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRegistryThatThrowsCostsNoRequestAndNoLineOfTheLog(boolean fromTheStart, CapturedOutput log) {
        MeterFilter broken = new MeterFilter() {
            @Override
            public Meter.Id map(Meter.Id id) {
                throw new IllegalStateException("On purpose");
            }
        };
        if (fromTheStart) {
            registry.config().meterFilter(broken);
        }
        runner.run(context -> {
            registry.config().meterFilter(broken);

            assertThat(filter(context, request("X-Request-Id", "1", "2"), new MockHttpServletResponse()))
                    .isNotNull();
        });

        assertThat(log).contains("Kept different values of request header X-Request-Id", "IllegalStateException");
    }

    @Test
    void aLogThatThrowsCostsNoRequestAndNoCount() {
        LoggerContext logback = (LoggerContext) LoggerFactory.getILoggerFactory();
        TurboFilter broken = new TurboFilter() {
            @Override
            public FilterReply decide(
                    Marker marker, Logger logger, Level level, String text, Object[] arguments, Throwable cause) {
                if (logger.getName().equals("io.github.sortprop")) {
                    throw new IllegalStateException("On purpose");
                }
                return FilterReply.NEUTRAL;
            }
        };
        runner.withPropertyValues("sortprop.request-headers.policies.last=X-Colour")
                .run(context -> {
                    logback.addTurboFilter(broken);
                    try {
                        assertThat(filter(context, request("X-Colour", "a, b", "c"), new MockHttpServletResponse()))
                                .isNotNull();
                    } finally {
                        logback.getTurboFilterList().remove(broken);
                    }

                    assertThat(registry.get("sortprop.headers.duplicates")
                                    .tag("header", "x-colour")
                                    .counter()
                                    .count())
                            .isEqualTo(1);
                });
    }

    private static void logAt(LogLevel level) {
        LoggingSystem.get(ReportingTest.class.getClassLoader()).setLogLevel("io.github.sortprop", level);
    }

    private static List<String> repeats(CapturedOutput log) {
        return log.getOut()
                .lines()
                .filter(line -> line.contains(" of request header "))
                .toList();
    }

    private static List<String> warnings(CapturedOutput log) {
        return log.getOut().lines().filter(line -> line.contains("WARN")).toList();
    }

    static void send(ApplicationContext context, String name, String... values) throws Exception {
        filter(context, request(name, values), new MockHttpServletResponse());
    }

    private static MockHttpServletRequest request(String name, String... values) {
        MockHttpServletRequest request = new MockHttpServletRequest("GET", "/");
        List.of(values).forEach(value -> request.addHeader(name, value));
        return request;
    }

    private static ServletRequest filter(
            ApplicationContext context, ServletRequest request, MockHttpServletResponse response) throws Exception {
        MockFilterChain chain = new MockFilterChain();
        context.getBean(FilterRegistrationBean.class).getFilter().doFilter(request, response, chain);
        return chain.getRequest();
    }

    @Test
    void aContainerMayHideItsHeaders() {
        runner.run(context -> {
            MockHttpServletRequest hidden = request("X-A", "1", "2");
            for (HttpServletRequest request : List.of(
                    new HttpServletRequestWrapper(hidden) {
                        @Override
                        public Enumeration<String> getHeaderNames() {
                            return null;
                        }
                    },
                    new HttpServletRequestWrapper(hidden) {
                        @Override
                        public Enumeration<String> getHeaders(String name) {
                            return null;
                        }
                    })) {
                assertThat(filter(context, request, new MockHttpServletResponse()))
                        .isSameAs(request);
            }
        });
    }
}
