package io.github.sortprop.spring.reactive;

import io.github.sortprop.spring.SortpropAutoConfiguration;
import io.github.sortprop.spring.SortpropProperties;
import io.github.sortprop.spring.internal.Logs;
import io.github.sortprop.spring.internal.decision.Direction;
import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.internal.reactive.ReactiveHeaderFilter;
import io.github.sortprop.spring.internal.reactive.ReactiveRefusalWriter;
import io.github.sortprop.spring.internal.reactive.ServerHandlerDecoration;
import io.github.sortprop.spring.internal.server.HookConfiguration;
import io.github.sortprop.spring.internal.server.HookContext;
import io.github.sortprop.spring.internal.server.NativeForwarding;
import io.github.sortprop.spring.internal.settings.ConditionalOnEnabled;
import io.github.sortprop.spring.internal.settings.SettingsHolder;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportRuntimeHints;
import reactor.core.publisher.Mono;

/** Registers the header filter and the server's hook in a WebFlux app. */
@AutoConfiguration(after = SortpropAutoConfiguration.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
@ConditionalOnClass(Mono.class)
@ConditionalOnBean(SettingsHolder.class)
@ConditionalOnEnabled({Direction.REQUEST, Direction.RESPONSE})
@Import(HookConfiguration.class)
public final class SortpropReactiveAutoConfiguration {

    SortpropReactiveAutoConfiguration() {}

    @Bean
    HookContext sortpropHook(RequestDecider decider, SortpropProperties properties, ApplicationContext context) {
        return new HookContext(
                decider,
                () -> basePath(context),
                properties.requestHeaders().inServer() ? null : "in-server",
                new NativeForwarding(() -> null, context.getEnvironment()),
                true);
    }

    @Bean
    ReactiveRefusalWriter sortpropRefusalWriter(ApplicationContext context) {
        return new ReactiveRefusalWriter(context);
    }

    @Bean
    ReactiveHeaderFilter sortpropHeaderFilter(
            RequestDecider decider,
            SortpropProperties properties,
            ReactiveRefusalWriter refusals,
            HookContext sortpropHook) {
        if (properties.requestHeaders().order() != null) {
            Logs.LOG.warn(
                    "sortprop.request-headers.order has no effect in a WebFlux app, where sortprop runs before every filter. Remove it.");
        }
        return new ReactiveHeaderFilter(decider, sortpropHook.forwarding(), refusals);
    }

    @Bean
    @ImportRuntimeHints(ServerHandlerDecoration.Hints.class)
    ServerHandlerDecoration sortpropServerHandlerDecoration(ReactiveHeaderFilter filter, ApplicationContext context) {
        return new ServerHandlerDecoration(context, app -> filter.around(app, basePath(context)));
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
