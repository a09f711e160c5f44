package io.github.sortprop.spring.internal.reactive;

import io.github.sortprop.spring.internal.FailureLog;
import io.github.sortprop.spring.internal.Reflection;
import io.micrometer.observation.ObservationRegistry;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.observation.ServerRequestObservationConvention;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.adapter.WebHttpHandlerBuilder;
import reactor.core.publisher.Mono;

/**
 * Observes a refusal that never reaches the app's {@code HttpHandler}. It takes it through a second one, which Spring
 * builds with the same registry and convention, and with none of the app's filters.
 */
final class ReactiveRefusalObserver {

    /** Spring 6.0 observes in this filter, and Spring 7 has removed it. */
    private static final String OBSERVATION_FILTER =
            "org.springframework.web.filter.reactive.ServerHttpObservationFilter";

    private record Answer(Mono<Void> writing) {}

    private final FailureLog failures = new FailureLog();
    private final SingletonSupplier<Optional<HttpHandler>> observing;

    ReactiveRefusalObserver(ListableBeanFactory beans) {
        observing = SingletonSupplier.of(() -> build(beans));
    }

    /** Runs the answer once, whatever the app's conventions and handlers throw. */
    Mono<Void> observe(ServerHttpRequest request, ServerHttpResponse response, Supplier<Mono<Void>> answer) {
        AtomicBoolean begun = new AtomicBoolean();
        Mono<Void> once = Mono.defer(() -> begun.getAndSet(true) ? Mono.empty() : answer.get());
        return Mono.defer(() -> observing
                        .obtain()
                        .map(handler -> handler.handle(request, response))
                        .orElseGet(Mono::empty))
                .contextWrite(context -> context.put(Answer.class, new Answer(once)))
                .onErrorResume(failure -> Mono.fromRunnable(() ->
                        failures.warn("The observation of a refusal failed. The request stays refused.", failure)))
                .then(once);
    }

    private static Optional<HttpHandler> build(ListableBeanFactory beans) {
        ObservationRegistry registry =
                beans.getBeanProvider(ObservationRegistry.class).getIfUnique();
        if (registry == null) {
            return Optional.empty();
        }
        WebHttpHandlerBuilder builder = WebHttpHandlerBuilder.webHandler(exchange ->
                Mono.deferContextual(context -> context.get(Answer.class).writing()));
        // Spring would otherwise build all of its codecs a second time.
        beans.getBeanProvider(ServerCodecConfigurer.class).ifUnique(builder::codecConfigurer);
        List<WebFilter> observationFilters = beans.getBeanProvider(WebFilter.class).stream()
                .filter(filter -> Reflection.isOrExtends(filter.getClass(), OBSERVATION_FILTER))
                .toList();
        builder.filters(filters -> filters.addAll(observationFilters));
        try {
            builder.observationRegistry(registry);
            beans.getBeanProvider(ServerRequestObservationConvention.class).ifUnique(builder::observationConvention);
        } catch (NoSuchMethodError spring60) {
            // The filter observes.
        }
        return Optional.of(builder.build());
    }
}
