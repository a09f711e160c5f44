package io.github.sortprop.spring.internal.reactive;

import io.github.sortprop.spring.SortpropProperties;
import io.github.sortprop.spring.internal.Logs;
import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.internal.decision.ResponseDecider;
import io.github.sortprop.spring.internal.server.HookConfiguration;
import io.github.sortprop.spring.internal.server.HookContext;
import io.github.sortprop.spring.internal.settings.OnEnabledCondition;
import io.github.sortprop.spring.reactive.ReactiveRefusalHandler;
import java.util.function.UnaryOperator;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.actuate.autoconfigure.web.ManagementContextConfiguration;
import org.springframework.boot.actuate.autoconfigure.web.ManagementContextType;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.PriorityOrdered;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.http.server.reactive.HttpHandlerDecoratorFactory;

/** The decorators and the hook. A management port's child context inherits the decorators, and gets its own hook. */
@Configuration(proxyBeanMethods = false)
@ManagementContextConfiguration(value = ManagementContextType.CHILD, proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
@ConditionalOnBean(RequestDecider.class)
@Import(HookConfiguration.class)
public final class ReactiveConfiguration {

    @Bean
    @Conditional(OnEnabledCondition.ForRequests.class)
    HookContext sortpropHook(
            ObjectProvider<RequestDecider> decider, SortpropProperties properties, ApplicationContext context) {
        boolean management = String.valueOf(context.getId()).endsWith(":management");
        // Boot, too, accepts a base path with or without a slash at either end.
        String basePath = Binder.get(context.getEnvironment())
                .bind(management ? "management.server.base-path" : "spring.webflux.base-path", String.class)
                .orElse("")
                .strip()
                .replaceAll("^/|/$", "");
        return new HookContext(
                decider::getObject,
                () -> basePath.isEmpty() ? "" : "/" + basePath,
                properties.getRequestHeaders().isInServer() ? null : "in-server");
    }

    // A WebFilter would run after the forwarded-header transformer.
    @Bean
    @Conditional(OnEnabledCondition.ForRequests.class)
    HttpHandlerDecoratorFactory sortpropRequestHeaderDecorator(
            RequestDecider decider, SortpropProperties properties, ObjectProvider<ReactiveRefusalHandler> handlers) {
        if (properties.getRequestHeaders().getOrder() != null) {
            Logs.LOG.warn(
                    "sortprop.request-headers.order has no effect in a WebFlux app, where sortprop runs before every filter. Remove it.");
        }
        return new Outermost(next -> new RequestHeaderHandler(decider, new ReactiveRefusalWriter(handlers), next));
    }

    @Bean
    @Conditional(OnEnabledCondition.ForRequests.class)
    DecisionAttributeFilter sortpropDecisionAttributeFilter() {
        return new DecisionAttributeFilter();
    }

    @Bean
    @Conditional(OnEnabledCondition.ForResponses.class)
    HttpHandlerDecoratorFactory sortpropResponseHeaderDecorator(ResponseDecider decider) {
        return new Outermost(next -> (request, response) -> next.handle(
                request, NormalizingReactiveResponse.over(response, new ReceivedReactiveRequest(request), decider)));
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
