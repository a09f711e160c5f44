package io.github.sortprop.spring.servlet;

import io.github.sortprop.spring.SortpropAutoConfiguration;
import io.github.sortprop.spring.SortpropProperties;
import io.github.sortprop.spring.internal.decision.Direction;
import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.internal.server.HookConfiguration;
import io.github.sortprop.spring.internal.server.HookContext;
import io.github.sortprop.spring.internal.server.NativeForwarding;
import io.github.sortprop.spring.internal.servlet.RequestHeaderFilter;
import io.github.sortprop.spring.internal.servlet.ResponseHeaderFilter;
import io.github.sortprop.spring.internal.servlet.ServletRefusalWriter;
import io.github.sortprop.spring.internal.settings.ConditionalOnEnabled;
import io.github.sortprop.spring.internal.settings.SettingsHolder;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletContext;
import java.util.EnumSet;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.Ordered;
import org.springframework.core.PriorityOrdered;
import org.springframework.web.context.WebApplicationContext;

/** Registers the header filters and the server's hook in a servlet app. */
@AutoConfiguration(after = SortpropAutoConfiguration.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(Filter.class)
@ConditionalOnBean(SettingsHolder.class)
@Import(HookConfiguration.class)
public final class SortpropServletAutoConfiguration {

    private static final String REQUEST_FILTER = "sortpropRequestHeaderFilter";
    private static final String RESPONSE_FILTER = "sortpropResponseHeaderFilter";

    SortpropServletAutoConfiguration() {}

    @Bean
    @ConditionalOnEnabled(Direction.REQUEST)
    HookContext sortpropHook(RequestDecider decider, SortpropProperties properties, ApplicationContext context) {
        SortpropProperties.RequestHeaders settings = properties.requestHeaders();
        Supplier<@Nullable ServletContext> servletContext =
                () -> context instanceof WebApplicationContext web ? web.getServletContext() : null;
        // An order promises earlier filters the raw headers.
        return new HookContext(
                decider,
                () -> Objects.requireNonNull(servletContext.get()).getContextPath(),
                !settings.inServer() ? "in-server" : settings.order() != null ? "order" : null,
                new NativeForwarding(servletContext::get, context.getEnvironment()),
                false);
    }

    @Bean
    @ConditionalOnEnabled(Direction.REQUEST)
    ServletRefusalWriter sortpropRefusalWriter(ApplicationContext context) {
        return new ServletRefusalWriter(context);
    }

    @Bean(REQUEST_FILTER)
    @ConditionalOnEnabled(Direction.REQUEST)
    FilterRegistrationBean<Filter> requestHeaderFilter(
            RequestDecider decider,
            SortpropProperties properties,
            ServletRefusalWriter refusals,
            HookContext sortpropHook) {
        FilterRegistrationBean<Filter> registration = register(
                REQUEST_FILTER,
                new RequestHeaderFilter(decider, sortpropHook.forwarding(), refusals),
                properties.requestHeaders().order());
        // Forwards and includes too, so that no handler can send a refused request on.
        registration.setDispatcherTypes(EnumSet.allOf(DispatcherType.class));
        return registration;
    }

    @Bean(RESPONSE_FILTER)
    @ConditionalOnEnabled(Direction.RESPONSE)
    FilterRegistrationBean<Filter> responseHeaderFilter(RequestDecider requests) {
        return register(RESPONSE_FILTER, new ResponseHeaderFilter(requests), null);
    }

    private static FilterRegistrationBean<Filter> register(String name, Filter filter, @Nullable Integer order) {
        FilterRegistrationBean<Filter> registration = order == null ? new AheadOfAll() : new FilterRegistrationBean<>();
        // Boot 3.0 would name it after its class, and skip a filter of the app's that has that name.
        registration.setName(name);
        registration.setFilter(filter);
        registration.setOrder(order == null ? Ordered.HIGHEST_PRECEDENCE : order);
        registration.setDispatcherTypes(DispatcherType.REQUEST, DispatcherType.ASYNC, DispatcherType.ERROR);
        return registration;
    }

    /** {@code ForwardedHeaderFilter} has the lowest order there is, so only a priority gets ahead of it. */
    private static final class AheadOfAll extends FilterRegistrationBean<Filter> implements PriorityOrdered {}
}
