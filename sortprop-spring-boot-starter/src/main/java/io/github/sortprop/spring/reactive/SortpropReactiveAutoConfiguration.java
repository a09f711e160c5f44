package io.github.sortprop.spring.reactive;

import io.github.sortprop.spring.SortpropAutoConfiguration;
import io.github.sortprop.spring.internal.guard.HeaderGuards;
import io.github.sortprop.spring.internal.reactive.NormalizingResponse;
import io.github.sortprop.spring.internal.reactive.ReceivedLinesFilter;
import io.github.sortprop.spring.internal.reactive.RequestHeaderHandler;
import io.github.sortprop.spring.internal.settings.Enabled;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.server.reactive.HttpHandlerDecoratorFactory;
import reactor.core.publisher.Mono;

/** Decorates the HTTP handler of a WebFlux app. */
@AutoConfiguration(after = SortpropAutoConfiguration.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
@ConditionalOnClass(Mono.class)
@ConditionalOnBean(HeaderGuards.class)
public final class SortpropReactiveAutoConfiguration {

    SortpropReactiveAutoConfiguration() {}

    // A WebFilter would run after the forwarded-header transformer. Among decorators, the last in order is outermost.
    @Bean
    @Order(Ordered.LOWEST_PRECEDENCE)
    @Conditional(Enabled.ForRequests.class)
    HttpHandlerDecoratorFactory sortpropRequestHeaderDecorator(HeaderGuards guards) {
        return next -> new RequestHeaderHandler(guards.requests(), next);
    }

    @Bean
    @Conditional(Enabled.ForRequests.class)
    ReceivedLinesFilter sortpropReceivedLinesFilter() {
        return new ReceivedLinesFilter();
    }

    @Bean
    @Order(Ordered.LOWEST_PRECEDENCE)
    @Conditional(Enabled.ForResponses.class)
    HttpHandlerDecoratorFactory sortpropResponseHeaderDecorator(HeaderGuards guards) {
        return next -> (request, response) ->
                next.handle(request, NormalizingResponse.over(request, response, guards.responses()));
    }
}
