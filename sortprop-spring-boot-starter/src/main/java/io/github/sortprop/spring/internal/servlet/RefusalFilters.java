package io.github.sortprop.spring.internal.servlet;

import io.github.sortprop.spring.internal.FailureLog;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.boot.web.servlet.ServletContextInitializerBeans;
import org.springframework.boot.web.servlet.support.ErrorPageFilter;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.filter.CompositeFilter;
import org.springframework.web.filter.ServerHttpObservationFilter;

/**
 * Takes a refusal through the two of Boot's filters that any response needs, and through no other. The observation filter
 * has the registry and the convention of the app's other requests. In a WAR, only the error page filter leads from
 * {@code sendError} to Boot's error page. Each passes over a request that it has met already.
 */
final class RefusalFilters {

    private final FailureLog failures = new FailureLog();
    private final SingletonSupplier<Filter> filters;

    RefusalFilters(ListableBeanFactory beans) {
        filters = SingletonSupplier.of(() -> find(beans));
    }

    /** Runs the answer once, whatever the app's conventions and handlers throw. */
    void around(HttpServletRequest request, HttpServletResponse response, FilterChain answer)
            throws IOException, ServletException {
        AtomicBoolean begun = new AtomicBoolean();
        try {
            filters.obtain().doFilter(request, response, (filteredRequest, filteredResponse) -> {
                begun.set(true);
                answer.doFilter(filteredRequest, filteredResponse);
            });
        } catch (RuntimeException | Error failure) {
            failures.warn("The observation of a refusal failed. The request stays refused.", failure);
        }
        if (!begun.get()) {
            answer.doFilter(request, response);
        }
    }

    /** Among the filters that Boot registers, in their order. A management port has none of its parent's. */
    private static Filter find(ListableBeanFactory beans) {
        List<Filter> found = new ArrayList<>();
        for (ServletContextInitializer initializer : new ServletContextInitializerBeans(beans)) {
            if (initializer instanceof FilterRegistrationBean<?> registration
                    && registration.isEnabled()
                    && (registration.getFilter() instanceof ServerHttpObservationFilter
                            || registration.getFilter() instanceof ErrorPageFilter)) {
                found.add(registration.getFilter());
            }
        }
        CompositeFilter all = new CompositeFilter();
        all.setFilters(found);
        return all;
    }
}
