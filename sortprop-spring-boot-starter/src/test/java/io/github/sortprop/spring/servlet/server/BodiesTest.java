package io.github.sortprop.spring.servlet.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.sortprop.spring.support.RunningApp;
import io.github.sortprop.testkit.RawHttp;
import io.github.sortprop.testkit.RawResponse;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/** No body is lost behind a doubled {@code Content-Type}. The container parses it, with a hook or without. */
class BodiesTest {

    private static final String FORM = "application/x-www-form-urlencoded";
    private static final String JOINED_FORM = "Content-Type: " + FORM + ", " + FORM;
    private static final String MULTIPART = "multipart/form-data";
    private static final String WHOLE = "{a=[one], parts=[one, two]}";
    private static final String PARTS = """
            --Xy
            Content-Disposition: form-data; name="a"

            one
            --Xy
            Content-Disposition: form-data; name="f"; filename="f.txt"

            two
            --Xy--
            """.replace("\n", "\r\n");

    @AutoClose
    static final RunningApp ON = RunningApp.start(ServletApp.class);

    @AutoClose
    static final RunningApp NO_HOOK = RunningApp.start(ServletApp.class, "sortprop.request-headers.in-server=false");

    private static List<String[]> doubled(String first, String... seconds) {
        List<String[]> requests = new ArrayList<>();
        for (String second : Stream.concat(Stream.of(first), Stream.of(seconds)).toList()) {
            requests.add(new String[] {"Content-Type: " + first, "Content-Type: " + second});
            requests.add(new String[] {"Content-Type: " + first + ", " + second});
            requests.add(new String[] {"Content-Type: " + first + "," + second});
        }
        return requests;
    }

    @TestFactory
    Stream<DynamicTest> aFormArrivesWhole() {
        String charset = FORM + "; charset=UTF-8";
        return Stream.of(doubled(FORM, charset), doubled(charset, FORM), doubled(FORM + ";charset=\"utf-8\"", FORM))
                .flatMap(List::stream)
                .flatMap(lines -> Stream.of("POST", "PUT")
                        .map(method -> dynamicTest(method + List.of(lines), () -> {
                            RawResponse response = RawHttp.once(
                                    ON.port(),
                                    method + " /form?a=query",
                                    "a=1&b=%C3%A9+x&a=2&c=".getBytes(UTF_8),
                                    lines);
                            assertThat(response.body()).isEqualTo("{a=[query, 1, 2], b=[é x], c=[]}");
                        })));
    }

    @TestFactory
    Stream<DynamicTest> partsArriveWhole() {
        return Stream.of(
                        "; boundary=Xy",
                        ";boundary=Xy",
                        "; boundary=\"Xy\"",
                        "; boundary=Xy; charset=UTF-8",
                        ";charset=UTF-8;boundary=Xy")
                .flatMap(parameters -> doubled(
                        MULTIPART + parameters,
                        MULTIPART,
                        MULTIPART + "; boundary=Xy",
                        MULTIPART + "; boundary=\"Xy\"",
                        MULTIPART + parameters + "; charset=UTF-8")
                        .stream())
                .map(lines -> dynamicTest(List.of(lines).toString(), () -> {
                    for (RunningApp app : List.of(ON, NO_HOOK)) {
                        assertThat(app.post("/form", PARTS, lines).body())
                                .as("%s", List.of(lines))
                                .isEqualTo(WHOLE);
                    }
                }));
    }

    @Test
    void theReceivedLinesKeepTheTypeAsItCame() {
        assertThat(NO_HOOK.post("/received", "a=1", JOINED_FORM).body()).containsIgnoringCase(JOINED_FORM);
    }

    @Test
    void anEarlierFilterMayAskForTheTypeButNoFixIsClaimedOnceItHasAskedForTheParameters() {
        try (RunningApp ordered = RunningApp.start(WithAnEarlyReader.class, "sortprop.request-headers.order=0")) {
            assertThat(ordered.post("/form", PARTS, "Content-Type: " + MULTIPART + "; boundary=Xy, " + MULTIPART)
                            .body())
                    .isEqualTo(WHOLE);
            assertThat(ordered.post("/form", "a=%C3%A9", JOINED_FORM).body()).isEqualTo("{a=[é]}");
            assertThat(ordered.count("outcome", "collapsed")).isEqualTo(2);

            String form = ordered.post("/form", "a=1", JOINED_FORM, "X-Read: parameters")
                    .body();

            // Undertow reads a joined form by itself.
            boolean whole = RunningApp.SERVER.equals("Undertow");
            assertThat(form).isEqualTo(whole ? "{a=[1]}" : "{}");
            assertThat(ordered.count("outcome", "collapsed")).isEqualTo(whole ? 3 : 2);
            assertThat(ordered.count("outcome", "suspected")).isEqualTo(whole ? 0 : 1);
        }
    }

    @Test
    void aRepairedFormReachesRequestBodyAndSurvivesAForward() {
        assertThat(ON.post("/mvc/text", "a=1&b=2", JOINED_FORM).body()).isEqualTo("a=1&b=2");
        assertThat(ON.post("/dispatch/forward-form", "a=1", JOINED_FORM).body()).isEqualTo("{a=[forwarded, 1]}");
    }

    @Test
    void aFormWithAJoinedCharsetSurvivesAForwardToo() {
        String type = FORM + "; charset=UTF-8";
        assertThat(ON.post("/dispatch/forward-form?a=query", "a=1", "Content-Type: " + type + ", " + type)
                        .body())
                .isEqualTo("{a=[forwarded, query, 1]}");
    }

    @Test
    void withoutSpringsHelpersAFormReadsAsItWouldWithOneType() {
        String type = FORM + "; charset=ISO-8859-1";
        try (RunningApp bare = RunningApp.start(
                ServletApp.class,
                "spring.mvc.formcontent.filter.enabled=false",
                "server.servlet.encoding.enabled=false",
                "spring.servlet.encoding.enabled=false")) {
            for (String method : List.of("POST /form", "PUT /form")) {
                for (String one : List.of(FORM, type)) {
                    byte[] body = (one.equals(type) ? "a=%E9" : "a=1").getBytes(UTF_8);
                    assertThat(RawHttp.once(bare.port(), method, body, "Content-Type: " + one + ", " + one)
                                    .body())
                            .as("%s %s", method, one)
                            .isEqualTo(RawHttp.once(bare.port(), method, body, "Content-Type: " + one)
                                    .body());
                }
            }
        }
    }

    @Test
    void theBodyFollowsTheTypeThatAPolicyChose() {
        try (RunningApp last =
                RunningApp.start(ServletApp.class, "sortprop.request-headers.policies.last=Content-Type")) {
            assertThat(last.post("/form", "a=1", "Content-Type: text/plain", "Content-Type: " + FORM)
                            .body())
                    .isEqualTo("{a=[1]}");
            assertThat(last.post(
                                    "/accessor/parameter-then-stream?q=1",
                                    "a=1",
                                    "Content-Type: " + FORM,
                                    "Content-Type: text/plain")
                            .body())
                    .isEqualTo("1 a=1");
            assertThat(last.post(
                                    "/form",
                                    PARTS,
                                    "Content-Type: text/plain",
                                    "Content-Type: " + MULTIPART + "; boundary=Xy")
                            .body())
                    .isEqualTo(WHOLE);
        }
    }

    @Import(ServletApp.class)
    static class WithAnEarlyReader {

        @Bean
        FilterRegistrationBean<Filter> early() {
            FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>((request, response, chain) -> {
                assertThat(request.getContentType()).contains(",");
                if (((HttpServletRequest) request).getHeader("X-Read") != null) {
                    assertThat(request.getParameter("absent")).isNull();
                }
                chain.doFilter(request, response);
            });
            registration.setOrder(-1);
            return registration;
        }
    }
}
