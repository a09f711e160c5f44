package io.github.sortprop.spring.internal.reactive;

import io.github.sortprop.spring.internal.FailureLog;
import io.github.sortprop.spring.internal.Reflection;
import io.github.sortprop.spring.internal.decision.Refusal;
import io.github.sortprop.spring.reactive.ReactiveRefusalHandler;
import io.micrometer.observation.ObservationRegistry;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.observation.ServerRequestObservationConvention;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.adapter.WebHttpHandlerBuilder;
import reactor.core.publisher.Mono;

/** Answers a refused request, through the app's handler if it has one. The server then discards the unread body. */
public final class ReactiveRefusalWriter implements SmartInitializingSingleton {

    /** Spring 6.0 observes in this filter, and Spring 7 has removed it. */
    private static final String OBSERVATION_FILTER =
            "org.springframework.web.filter.reactive.ServerHttpObservationFilter";

    private record Answer(Mono<Void> writing) {}

    private final FailureLog failures = new FailureLog();
    private final ObjectProvider<ReactiveRefusalHandler> handlers;
    private final SingletonSupplier<HttpHandler> observing;
    private volatile @Nullable ReactiveRefusalHandler handler;

    public ReactiveRefusalWriter(ListableBeanFactory beans) {
        handlers = beans.getBeanProvider(ReactiveRefusalHandler.class);
        observing = SingletonSupplier.of(() -> observingHandler(beans));
    }

    /** Two handlers stop the start-up. None is asked for earlier, since it may need a bean that needs the filters. */
    @Override
    public void afterSingletonsInstantiated() {
        handler = handlers.getIfAvailable();
    }

    /** For a refusal that never reaches the app's {@code HttpHandler}. It answers once, whatever the app's conventions throw. */
    Mono<Void> observeAndAnswer(ServerHttpRequest request, ServerHttpResponse response, Refusal refusal) {
        AtomicBoolean begun = new AtomicBoolean();
        Mono<Void> once = Mono.defer(() -> begun.getAndSet(true) ? Mono.empty() : answer(request, response, refusal));
        return Mono.defer(() -> observing.obtain().handle(request, response))
                .contextWrite(context -> context.put(Answer.class, new Answer(once)))
                .onErrorResume(failure -> Mono.fromRunnable(() ->
                        failures.warn("The observation of a refusal failed. The request stays refused.", failure)))
                .then(once);
    }

    Mono<Void> answer(ServerHttpRequest request, ServerHttpResponse response, Refusal refusal) {
        response.setStatusCode(HttpStatus.BAD_REQUEST);
        Mono<Void> written = handler == null
                ? write(response, refusal)
                : call(handler, request, response, refusal)
                        .onErrorResume(failure -> recover(failure, response, refusal));
        // Writing alone does not commit a HEAD response. After the commit, only a client that has gone fails our write.
        return written.then(Mono.defer(response::setComplete))
                .onErrorResume(failure -> response.isCommitted(), failure -> Mono.empty());
    }

    /** Catches more than {@code Mono.defer} would, which lets an {@code Error} through. */
    private static Mono<Void> call(
            ReactiveRefusalHandler handler, ServerHttpRequest request, ServerHttpResponse response, Refusal refusal) {
        try {
            return Objects.requireNonNull(handler.refuse(request, response, refusal.problem()), "It returned null");
        } catch (Throwable failure) {
            return Mono.error(failure);
        }
    }

    private Mono<Void> recover(Throwable failure, ServerHttpResponse response, Refusal refusal) {
        if (!(response.isCommitted() && FailureLog.isOfTheConnection(failure))) {
            failures.warn("The ReactiveRefusalHandler failed. The request stays refused.", failure);
        }
        if (response.isCommitted()) {
            return Mono.empty();
        }
        response.getHeaders().clear();
        response.getCookies().clear();
        response.setStatusCode(HttpStatus.BAD_REQUEST);
        return write(response, refusal);
    }

    private static Mono<Void> write(ServerHttpResponse response, Refusal refusal) {
        byte[] body = refusal.body();
        response.getHeaders().setContentType(MediaType.APPLICATION_PROBLEM_JSON);
        response.getHeaders().setContentLength(body.length);
        return response.writeWith(
                Mono.fromSupplier(() -> response.bufferFactory().wrap(body)));
    }

    /** Spring builds it with the registry and the convention of the app's own, and with none of its filters. */
    private static HttpHandler observingHandler(ListableBeanFactory beans) {
        ObservationRegistry registry =
                beans.getBeanProvider(ObservationRegistry.class).getIfUnique();
        if (registry == null) {
            return (request, response) -> Mono.empty();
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
        return builder.build();
    }
}
