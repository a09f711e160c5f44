package io.github.sortprop.spring.servlet.server;

import static io.github.sortprop.testkit.HeaderCase.byName;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.spring.support.RunningApp;
import io.github.sortprop.testkit.RawResponse;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.Ordered;

class DispatchTest {

    @AutoClose
    static final RunningApp APP = start("exclude-paths=/hooks/**");

    private static RunningApp start(String setting) {
        return RunningApp.start(
                App.class, "sortprop.request-headers.policies.first=X-A", "sortprop.request-headers." + setting);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/dispatch/forward",
                "/dispatch/include",
                "/dispatch/send-error",
                "/dispatch/throw",
                "/dispatch/async",
                "/dispatch/async-with-wrappers",
                "/dispatch/forward-then-async",
                "/dispatch/async-context",
                "/dispatch/async-context-again",
                "/dispatch/async-timeout",
                "/mvc/callable"
            })
    void theViewHoldsAndTheRequestCountsOnce(String path) {

        long before = APP.count();
        assertThat(byName(APP.get(path, "X-Request-Id: 1, 1", "X-Request-Id: 1").bodyLines()))
                .containsEntry("x-request-id", List.of("1"));
        assertThat(APP.count()).isEqualTo(before + 1);
    }

    @Test
    void anAsyncDispatchGoesWhereItWouldWithoutTheView() {
        assertThat(byName(APP.get("/dispatch/forward-then-async", "X-A: 1", "X-A: 2")
                                .bodyLines())
                        .get("dispatched-to"))
                .isNotEmpty()
                .isEqualTo(byName(APP.get("/dispatch/forward-then-async").bodyLines())
                        .get("dispatched-to"));
    }

    @Test
    void theErrorPageOfAnExcludedPathIsLeftAlone() {
        RawResponse response = APP.get("/hooks/fail-early", "X-Api-Key: 1", "X-Api-Key: 2", "X-A: 1", "X-A: 2");
        assertThat(response.status()).isEqualTo(418);
        assertThat(byName(response.bodyLines())).containsEntry("x-a", List.of("1", "2"));
    }

    @Test
    void theFilterRunsBeforeOneOfTheHighestPrecedence() {
        assertThat(APP.get("/lines", "X-A: 1", "X-A: 2").header("Early-Filter-Saw"))
                .containsExactly("[1]");
    }

    @Test
    void anOrderPutsItLaterAndAnErrorDispatchIsNeverRefused() {
        try (RunningApp ordered = start("order=0")) {
            RawResponse response = ordered.get("/lines", "X-A: 1", "X-A: 2");
            assertThat(response.header("Early-Filter-Saw")).containsExactly("[1, 2]");
            assertThat(byName(response.bodyLines())).containsEntry("x-a", List.of("1"));

            RawResponse error = ordered.get("/fail-early", "X-Api-Key: 1", "X-Api-Key: 2", "X-A: 1", "X-A: 2");
            assertThat(error.status()).isEqualTo(418);
            assertThat(byName(error.bodyLines())).containsEntry("x-a", List.of("1"));
            assertThat(ordered.count("outcome", "rejected")).isZero();
        }
    }

    @Import(ServletApp.class)
    static class App {

        @Bean
        FilterRegistrationBean<Filter> early() {
            FilterRegistrationBean<Filter> registration =
                    new FilterRegistrationBean<>((servletRequest, servletResponse, chain) -> {
                        HttpServletRequest request = (HttpServletRequest) servletRequest;
                        HttpServletResponse response = (HttpServletResponse) servletResponse;
                        response.setHeader(
                                "Early-Filter-Saw",
                                Collections.list(request.getHeaders("X-A")).toString());
                        if (request.getRequestURI().endsWith("/fail-early")) {
                            response.sendError(418);
                        } else {
                            chain.doFilter(request, response);
                        }
                    });
            registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
            return registration;
        }

        @Bean
        FilterRegistrationBean<Filter> errorPage() {
            FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>(
                    (request, response, chain) -> response.getOutputStream().print(EchoController.lines(request)));
            registration.setDispatcherTypes(DispatcherType.ERROR);
            return registration;
        }
    }
}
