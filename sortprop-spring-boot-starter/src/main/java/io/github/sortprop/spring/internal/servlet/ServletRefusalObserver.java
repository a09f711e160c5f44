package io.github.sortprop.spring.internal.servlet;

import io.github.sortprop.spring.internal.FailureLog;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.boot.web.servlet.ServletContextInitializerBeans;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.filter.ServerHttpObservationFilter;

/**
 * Takes a refusal through the observation filter of its server, and through no other. That filter has the registry and
 * the convention of the app's other requests, and passes over a request that it is observing already.
 */
final class ServletRefusalObserver {

    private final FailureLog failures = new FailureLog();
    private final SingletonSupplier<Filter> observationFilter;

    ServletRefusalObserver(ListableBeanFactory beans) {
        observationFilter = SingletonSupplier.of(() -> find(beans));
    }

    /** Runs the answer once, whatever the app's conventions and handlers throw. */
    void observe(HttpServletRequest request, HttpServletResponse response, FilterChain answer)
            throws IOException, ServletException {
        AtomicBoolean begun = new AtomicBoolean();
        try {
            observationFilter.obtain().doFilter(request, response, (observed, same) -> {
                begun.set(true);
                answer.doFilter(observed, same);
            });
        } catch (RuntimeException | Error failure) {
            failures.warn("The observation of a refusal failed. The request stays refused.", failure);
        }
        if (!begun.get()) {
            answer.doFilter(request, response);
        }
    }

    /** Among the filters that Boot registers. A management port has none of its parent's. */
    private static Filter find(ListableBeanFactory beans) {
        for (ServletContextInitializer initializer : new ServletContextInitializerBeans(beans)) {
            if (initializer instanceof FilterRegistrationBean<?> registration
                    && registration.isEnabled()
                    && registration.getFilter() instanceof ServerHttpObservationFilter filter) {
                return filter;
            }
        }
        return (request, response, chain) -> chain.doFilter(request, response);
    }
}
