package io.github.sortprop.spring.internal.reactive;

import io.github.sortprop.spring.SortpropProperties;
import io.github.sortprop.spring.internal.Logs;
import io.github.sortprop.spring.internal.decision.Direction;
import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.internal.server.HookConfiguration;
import io.github.sortprop.spring.internal.server.HookContext;
import io.github.sortprop.spring.internal.server.NativeForwarding;
import io.github.sortprop.spring.internal.settings.ConditionalOnEnabled;
import io.github.sortprop.spring.reactive.ReactiveRefusalHandler;
import java.util.Optional;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportRuntimeHints;
import org.springframework.context.annotation.Lazy;

/** The filters and the hook for one WebFlux server. It is no {@code @Configuration}, which an app's scan could find. */
@Import(HookConfiguration.class)
@ImportRuntimeHints(ServerHandlerDecoration.Hints.class)
public final class ReactiveConfiguration {
    @Bean
    @ConditionalOnEnabled(Direction.REQUEST)
    HookContext sortpropHook(
            ObjectProvider<RequestDecider> decider, SortpropProperties properties, ApplicationContext context) {
        return new HookContext(
                decider::getObject,
                () -> basePath(context),
                properties.requestHeaders().inServer() ? null : "in-server",
                new NativeForwarding(() -> null, context.getEnvironment()));
    }

    // Created at start-up even in a lazy app, so that two handlers stop it.
    @Bean
    @Lazy(false)
    @ConditionalOnEnabled(Direction.REQUEST)
    ReactiveRefusalWriter sortpropRefusalWriter(Optional<ReactiveRefusalHandler> sortpropHandler) {
        return new ReactiveRefusalWriter(sortpropHandler.orElse(null));
    }

    @Bean
    @ConditionalOnEnabled(Direction.REQUEST)
    ReactiveRequestHeaders sortpropRequestHeaderFilter(
            RequestDecider decider,
            SortpropProperties properties,
            ObjectProvider<ReactiveRefusalWriter> refusals,
            HookContext sortpropHook,
            ApplicationContext context) {
        if (properties.requestHeaders().order() != null) {
            Logs.LOG.warn(
                    "sortprop.request-headers.order has no effect in a WebFlux app, where sortprop runs before every filter. Remove it.");
        }
        return new ReactiveRequestHeaders(
                decider, sortpropHook.forwarding(), refusals::getObject, new ReactiveRefusalObserver(context));
    }

    @Bean
    @ConditionalOnEnabled(Direction.RESPONSE)
    ReactiveResponseHeaders sortpropResponseHeaderFilter(RequestDecider requests) {
        return new ReactiveResponseHeaders(requests);
    }

    @Bean
    ServerHandlerDecoration sortpropServerHandlerDecoration(
            ObjectProvider<ReactiveRequestHeaders> requests,
            ObjectProvider<ReactiveResponseHeaders> responses,
            ApplicationContext context) {
        ReactiveResponseHeaders inner = responses.getIfAvailable();
        ReactiveRequestHeaders outer = requests.getIfAvailable();
        String basePath = basePath(context);
        if (outer == null) {
            return new ServerHandlerDecoration(
                    context, inner == null ? null : app -> inner.around(app, basePath, null));
        }
        return new ServerHandlerDecoration(
                context,
                app -> outer.around(decision -> inner == null ? app : inner.around(app, basePath, decision), basePath));
    }

    private static String basePath(ApplicationContext context) {
        boolean management = String.valueOf(context.getId()).endsWith(":management");
        // Boot, too, accepts a base path with or without a slash at either end.
        String path = Binder.get(context.getEnvironment())
                .bind(management ? "management.server.base-path" : "spring.webflux.base-path", String.class)
                .orElse("")
                .strip()
                .replaceAll("^/|/$", "");
        return path.isEmpty() ? "" : "/" + path;
    }
}
