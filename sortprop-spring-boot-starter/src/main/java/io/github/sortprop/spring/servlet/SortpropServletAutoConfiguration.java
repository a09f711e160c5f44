package io.github.sortprop.spring.servlet;

import io.github.sortprop.spring.SortpropAutoConfiguration;
import io.github.sortprop.spring.SortpropProperties;
import io.github.sortprop.spring.internal.guard.HeaderGuards;
import io.github.sortprop.spring.internal.servlet.RequestHeaderFilter;
import io.github.sortprop.spring.internal.servlet.ResponseHeaderFilter;
import io.github.sortprop.spring.internal.servlet.body.Container;
import io.github.sortprop.spring.internal.settings.Enabled;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.Ordered;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.env.Environment;

/** Registers the header filters in a servlet app. */
@AutoConfiguration(after = SortpropAutoConfiguration.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(Filter.class)
@ConditionalOnBean(HeaderGuards.class)
public final class SortpropServletAutoConfiguration {

    SortpropServletAutoConfiguration() {}

    @Bean
    @Conditional(Enabled.ForRequests.class)
    FilterRegistrationBean<Filter> sortpropRequestHeaderFilter(
            HeaderGuards guards, SortpropProperties properties, Environment environment) {
        return register(
                new RequestHeaderFilter(guards.requests(), Container.limitsFrom(environment)),
                properties.getRequestHeaders().getOrder());
    }

    @Bean
    @Conditional(Enabled.ForResponses.class)
    FilterRegistrationBean<Filter> sortpropResponseHeaderFilter(HeaderGuards guards) {
        return register(new ResponseHeaderFilter(guards.responses()), null);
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
