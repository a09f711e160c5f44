package io.github.sortprop.spring.internal.reactive;

import io.github.sortprop.spring.SortpropProperties;
import io.github.sortprop.spring.internal.Logs;
import io.github.sortprop.spring.internal.decision.HeaderGuards;
import io.github.sortprop.spring.internal.server.HookConfiguration;
import io.github.sortprop.spring.internal.server.HookContext;
import io.github.sortprop.spring.internal.settings.OnEnabledCondition;
import io.github.sortprop.spring.reactive.ReactiveRefusalHandler;
import java.util.function.UnaryOperator;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.env.Environment;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.http.server.reactive.HttpHandlerDecoratorFactory;

/** The decorators, and the hook for the app's own server. */
@Configuration(proxyBeanMethods = false)
@Import(HookConfiguration.class)
public final class ReactiveConfiguration {

    @Bean
    @Conditional(OnEnabledCondition.ForRequests.class)
    HookContext sortpropHook(
            ObjectProvider<HeaderGuards> guards, SortpropProperties properties, Environment environment) {
        return hook(guards, properties, environment, "spring.webflux.base-path");
    }

    // A WebFilter would run after the forwarded-header transformer.
    @Bean
    @Conditional(OnEnabledCondition.ForRequests.class)
    HttpHandlerDecoratorFactory sortpropRequestHeaderDecorator(
            HeaderGuards guards, SortpropProperties properties, ObjectProvider<ReactiveRefusalHandler> handlers) {
        if (properties.getRequestHeaders().getOrder() != null) {
            Logs.LOG.warn(
                    "sortprop.request-headers.order has no effect in a WebFlux app, where sortprop runs before every filter. Remove it.");
        }
        return new Outermost(
                next -> new RequestHeaderHandler(guards.requests(), new ReactiveRefusalWriter(handlers), next));
    }

    @Bean
    @Conditional(OnEnabledCondition.ForRequests.class)
    DecisionAttributeFilter sortpropReceivedLinesFilter() {
        return new DecisionAttributeFilter();
    }

    @Bean
    @Conditional(OnEnabledCondition.ForResponses.class)
    HttpHandlerDecoratorFactory sortpropResponseHeaderDecorator(HeaderGuards guards) {
        return new Outermost(next -> (request, response) ->
                next.handle(request, NormalizingReactiveResponse.over(request, response, guards.responses())));
    }

    static HookContext hook(
            ObjectProvider<HeaderGuards> guards,
            SortpropProperties properties,
            Environment environment,
            String basePathKey) {
        // Boot, too, accepts a base path with or without a slash at either end.
        String basePath = Binder.get(environment)
                .bind(basePathKey, String.class)
                .orElse("")
                .strip()
                .replaceAll("^/|/$", "");
        return new HookContext(
                () -> guards.getObject().requests(),
                () -> basePath.isEmpty() ? "" : "/" + basePath,
                properties.getRequestHeaders().isInServer() ? null : "in-server");
    }

    /** The first decorator in order is outermost. An annotation's order would not reach the management port's context. */
    private record Outermost(UnaryOperator<HttpHandler> decorator)
            implements HttpHandlerDecoratorFactory, PriorityOrdered {

        @Override
        public HttpHandler apply(HttpHandler next) {
            return decorator.apply(next);
        }

        @Override
        public int getOrder() {
            return HIGHEST_PRECEDENCE;
        }
    }
}
