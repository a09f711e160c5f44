package io.github.sortprop.spring.servlet.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.sortprop.spring.support.RunningApp;
import io.github.sortprop.testkit.RawHttp;
import io.github.sortprop.testkit.RawResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On the filter's own path, a joined header gives what this container gives for a single one. */
class JoinedAsSingleTest {

    private static final String FORM = "application/x-www-form-urlencoded";
    // Each container misreads at least one of these when it is joined.
    private static final List<String> FORMS = List.of(FORM, FORM + "; charset=UTF-8");
    private static final String NO_HOOK = "sortprop.request-headers.in-server=false";

    @AutoClose
    static final RunningApp APP =
            RunningApp.start(ServletApp.class, NO_HOOK, "sortprop.request-headers.policies.last=X-A");

    @TestFactory
    Stream<DynamicTest> formsWithinAndOverTheDefaultLimits() {
        return Stream.of(1000, 1001, 1500, 10_000, 10_001)
                .flatMap(count -> Stream.of(
                        dynamicTest(
                                count + " names", () -> assertSameAnswer(APP, "/form", fields(count, i -> "n" + i))),
                        dynamicTest(
                                count + " and a query",
                                () -> assertSameAnswer(APP, "/form?q=1", fields(count, i -> "n" + i))),
                        dynamicTest(
                                count + " of one name",
                                () -> assertSameAnswer(APP, "/form", fields(count, i -> "n")))));
    }

    @Test
    void emptyFieldsCountAsTheContainerCountsThem() {
        assertSameAnswer(APP, "/form", "&".repeat(11_000) + "a=1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "100"})
    void limitsMeanWhatTheyMeanToBoot(String limit) {
        try (RunningApp app = RunningApp.start(
                ServletApp.class,
                NO_HOOK,
                "server.tomcat.max-http-form-post-size=" + limit,
                "server.tomcat.max-swallow-size=-1",
                "server.jetty.max-http-form-post-size=" + limit)) {
            for (int size : new int[] {100, 101, 200_000, 200_001, 2 << 20, (2 << 20) + 1}) {
                assertSameAnswer(app, "/form", "a=" + "x".repeat(size - 2));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a=%zz&b=1", "b=1&a=%", "a=%C3&b=1", "=1&b=1"})
    void aMalformedFormGetsTheContainersOwnAnswer(String body) {
        assertSameAnswer(APP, "/form", body);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void charsets(boolean bootForcesUtf8) {
        try (RunningApp app = RunningApp.start(
                ServletApp.class,
                NO_HOOK,
                "server.servlet.encoding.enabled=" + bootForcesUtf8,
                "spring.servlet.encoding.enabled=" + bootForcesUtf8)) {
            assertSame(app, "/form", "a=%C3%A9", FORM);
            assertSame(app, "/form", "a=%C3%A9", FORM + "; charset=UTF-8");
            assertSame(app, "/form", "a=%C3%A9", FORM + "; charset=ISO-8859-1");
            if (RunningApp.SERVER.equals("Jetty")) {
                assertThat(app.post("/form", "a=%E9", joined(FORM + "; charset=ISO-8859-1"))
                                .body())
                        .isEqualTo("{a=[é]}");
                assertSame(
                        app, "/form?q=" + new String("中".getBytes(UTF_8), ISO_8859_1), "a=1", FORM + "; charset=UTF-8");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"eager", "lazy"})
    void readListeners(String reader) {
        for (String type : FORMS) {
            assertSame(APP, "/dispatch/read-" + reader, "a=1&b=2", type);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Sun, 06 Nov 1994 08:49:37 GMT; length=5",
                "Sun, 06 Nov 1994 08:49:37 UTC",
                "Sun, 06 Nov 1994 08:49:37 +0100",
                "Sun, 6-Nov-1994 08:49:37 GMT",
                "Sunday, 06-Nov-94 08:49:37 GMT",
                "06 Nov 1994 08:49:37",
                "Sun, 31 Nov 1994 08:49:37 GMT",
                "yesterday"
            })
    void dates(String date) {
        assertThat(APP.get("/accessor/date", "X-A: 7", "X-A: " + date).body())
                .isEqualTo(APP.get("/accessor/date", "X-A: " + date).body());
    }

    private static void assertSameAnswer(RunningApp app, String path, String body) {
        for (String type : FORMS) {
            assertThat(post(app, path, body, joined(type)).outcome())
                    .isEqualTo(post(app, path, body, "Content-Type: " + type).outcome());
        }
    }

    /** A server may answer, and close, while the body is still being sent. So the answer is read meanwhile. */
    private static RawResponse post(RunningApp app, String path, String body, String line) {
        try (RawHttp http = new RawHttp(app.port())) {
            new Thread(new FutureTask<Void>(() -> {
                        http.send("POST " + path, body.getBytes(UTF_8), line);
                        return null;
                    }))
                    .start();
            return http.read();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void assertSame(RunningApp app, String path, String body, String type) {
        assertThat(app.post(path, body, joined(type)).body())
                .as(type)
                .isEqualTo(app.post(path, body, "Content-Type: " + type).body());
    }

    private static String joined(String type) {
        return "Content-Type: " + type + ", " + type;
    }

    private static String fields(int count, IntFunction<String> name) {
        return IntStream.range(0, count).mapToObj(i -> name.apply(i) + "=1").collect(Collectors.joining("&"));
    }
}
