package io.github.sortprop.spring.internal.servlet;

import io.github.sortprop.spring.internal.FailureLog;
import io.github.sortprop.spring.internal.decision.Refusal;
import io.github.sortprop.spring.servlet.RefusalHandler;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.boot.web.servlet.ServletContextInitializerBeans;
import org.springframework.boot.web.servlet.support.ErrorPageFilter;
import org.springframework.http.MediaType;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.filter.CompositeFilter;
import org.springframework.web.filter.ServerHttpObservationFilter;

/** Answers a refused request, through the app's handler if it has one. */
public final class ServletRefusalWriter implements SmartInitializingSingleton {

    private static final String ANSWERED = ServletRefusalWriter.class.getName() + ".ANSWERED";

    private final FailureLog failures = new FailureLog();
    private final ObjectProvider<RefusalHandler> handlers;
    private final SingletonSupplier<Filter> bootsFilters;
    private volatile @Nullable RefusalHandler handler;

    public ServletRefusalWriter(ListableBeanFactory beans) {
        handlers = beans.getBeanProvider(RefusalHandler.class);
        bootsFilters = SingletonSupplier.of(() -> findBootsFilters(beans));
    }

    /** Two handlers stop the start-up. None is asked for earlier, since filters are created before most beans. */
    @Override
    public void afterSingletonsInstantiated() {
        handler = handlers.getIfAvailable();
    }

    /** It answers once, whatever the app's conventions and handlers throw. */
    void answer(HttpServletRequest request, HttpServletResponse response, Refusal refusal)
            throws IOException, ServletException {
        // Any later dispatch is the handler's attempt to send the request on.
        if (request.getDispatcherType() == DispatcherType.ASYNC) {
            replace(response, refusal);
            return;
        }
        // But for a forward that comes first, as the one to a container's login page does.
        if (request.getDispatcherType() == DispatcherType.INCLUDE
                || (request.getDispatcherType() == DispatcherType.FORWARD && request.getAttribute(ANSWERED) != null)) {
            throw new IllegalStateException(
                    "A refused request cannot be forwarded or included. Write the response in the RefusalHandler, or call sendError.");
        }
        request.setAttribute(ANSWERED, true);
        AtomicBoolean begun = new AtomicBoolean();
        try {
            bootsFilters.obtain().doFilter(request, response, (same, filtered) -> {
                begun.set(true);
                handle(request, (HttpServletResponse) filtered, refusal);
            });
        } catch (RuntimeException | Error failure) {
            failures.warn("The observation of a refusal failed. The request stays refused.", failure);
        }
        if (!begun.get()) {
            handle(request, response, refusal);
        }
    }

    private void handle(HttpServletRequest request, HttpServletResponse response, Refusal refusal) throws IOException {
        if (handler == null) {
            write(response, refusal);
            return;
        }
        try {
            response.setStatus(HttpServletResponse.SC_BAD_REQUEST);
            handler.refuse(request, response, refusal.problem());
        } catch (Throwable failure) {
            if (!(response.isCommitted() && FailureLog.isOfTheConnection(failure))) {
                failures.warn("The RefusalHandler failed. The request stays refused.", failure);
            }
            replace(response, refusal);
            if (request.isAsyncStarted()) {
                request.getAsyncContext().complete();
            }
        }
    }

    private static void replace(HttpServletResponse response, Refusal refusal) throws IOException {
        if (!response.isCommitted()) {
            response.reset();
            write(response, refusal);
        }
    }

    /** Not {@code sendError}: that would run the app's error page and its filters on the contradiction. */
    private static void write(HttpServletResponse response, Refusal refusal) throws IOException {
        byte[] body = refusal.body();
        response.setStatus(HttpServletResponse.SC_BAD_REQUEST);
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.setContentLength(body.length);
        response.getOutputStream().write(body);
    }

    /**
     * The two that any response needs. The observation filter has the registry and the convention of the app's other
     * requests. In a WAR, only the error page filter leads from {@code sendError} to Boot's error page. Each passes over a
     * request that it has met already, and a management port has none of its parent's.
     */
    private static Filter findBootsFilters(ListableBeanFactory beans) {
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
