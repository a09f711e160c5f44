package io.github.sortprop.spring.internal.servlet;

import io.github.sortprop.spring.RequestHeaderSettings;
import io.github.sortprop.spring.SortpropProperties;
import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.internal.decision.ResponseDeciderFactory;
import io.github.sortprop.spring.internal.server.HookConfiguration;
import io.github.sortprop.spring.internal.server.HookContext;
import io.github.sortprop.spring.internal.settings.OnEnabledCondition;
import io.github.sortprop.spring.servlet.RefusalHandler;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import java.util.EnumSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Import;
import org.springframework.core.Ordered;
import org.springframework.core.PriorityOrdered;
import org.springframework.web.context.WebApplicationContext;

/** The filters and the hook for one servlet server. It is no {@code @Configuration}, which an app's scan could find. */
@Import(HookConfiguration.class)
public final class ServletConfiguration {

    @Bean
    @Conditional(OnEnabledCondition.ForRequests.class)
    HookContext sortpropHook(
            ObjectProvider<RequestDecider> decider, SortpropProperties properties, ApplicationContext context) {
        RequestHeaderSettings settings = properties.getRequestHeaders();
        // An order promises earlier filters the raw headers.
        return new HookContext(
                decider::getObject,
                () -> Objects.requireNonNull(((WebApplicationContext) context).getServletContext())
                        .getContextPath(),
                !settings.isInServer() ? "in-server" : settings.getOrder() != null ? "order" : null);
    }

    @Bean
    @Conditional(OnEnabledCondition.ForRequests.class)
    FilterRegistrationBean<Filter> sortpropRequestHeaderFilter(
            RequestDecider decider,
            SortpropProperties properties,
            ObjectProvider<RefusalHandler> handlers,
            ApplicationContext context) {
        FilterRegistrationBean<Filter> registration = register(
                new RequestHeaderFilter(decider, handlers, context),
                properties.getRequestHeaders().getOrder());
        // Forwards and includes too, so that no handler can send a refused request on.
        registration.setDispatcherTypes(EnumSet.allOf(DispatcherType.class));
        return registration;
    }

    @Bean
    @Conditional(OnEnabledCondition.ForResponses.class)
    FilterRegistrationBean<Filter> sortpropResponseHeaderFilter(ResponseDeciderFactory deciders) {
        return register(new ResponseHeaderFilter(deciders), null);
    }

    private static FilterRegistrationBean<Filter> register(Filter filter, @Nullable Integer order) {
        FilterRegistrationBean<Filter> registration = order == null ? new AheadOfAll() : new FilterRegistrationBean<>();
        registration.setFilter(filter);
        registration.setOrder(order == null ? Ordered.HIGHEST_PRECEDENCE : order);
        registration.setDispatcherTypes(DispatcherType.REQUEST, DispatcherType.ASYNC, DispatcherType.ERROR);
        return registration;
    }

    /** {@code ForwardedHeaderFilter} has the lowest order there is, so only a priority gets ahead of it. */
    private static final class AheadOfAll extends FilterRegistrationBean<Filter> implements PriorityOrdered {}
}
