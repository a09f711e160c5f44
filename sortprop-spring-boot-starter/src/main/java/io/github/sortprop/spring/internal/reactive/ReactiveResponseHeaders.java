package io.github.sortprop.spring.internal.reactive;

import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.github.sortprop.spring.internal.decision.ResponseDecider;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.PriorityOrdered;
import org.springframework.http.server.reactive.AbstractServerHttpResponse;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/** Gives a WebFlux response its {@link LastCommitAction}, at the two places of {@link ReactiveRequestHeaders}. */
final class ReactiveResponseHeaders implements WebFilter, PriorityOrdered {
    private final RequestDecider requests;

    ReactiveResponseHeaders(RequestDecider requests) {
        this.requests = requests;
    }

    HttpHandler around(HttpHandler next, String basePath, @Nullable RequestDecision decision) {
        return (request, response) -> next.handle(request, normalizing(request, response, basePath, decision, true));
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        ServerHttpResponse given = exchange.getResponse();
        ServerHttpResponse shown = isNormalizing(given)
                ? given
                : normalizing(
                        exchange.getRequest(), given, "", exchange.getAttribute(RequestDecision.ATTRIBUTE), false);
        return chain.filter(
                shown.equals(given)
                        ? exchange
                        : exchange.mutate().response(shown).build());
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE + 1;
    }

    /**
     * The app gets the kind of response that it would get without us.
     *
     * @param outermost false where those before us, such as the exception handlers, can commit the given response
     */
    private ServerHttpResponse normalizing(
            ServerHttpRequest request,
            ServerHttpResponse response,
            String basePath,
            @Nullable RequestDecision decision,
            boolean outermost) {
        ReceivedReactiveRequest received = new ReceivedReactiveRequest(request);
        ResponseDecider decider = requests.forResponseTo(received, received.contextPath() + basePath, decision);
        if (decider == null) {
            return response;
        }
        LastCommitAction action = new LastCommitAction(response, received, decider);
        boolean decorated = !(response instanceof AbstractServerHttpResponse);
        if (decorated || !outermost) {
            action.register();
        }
        return decorated ? new Decorator(response, action) : NormalizingReactiveResponse.over(response, action);
    }

    private static boolean isNormalizing(ServerHttpResponse response) {
        return response instanceof NormalizingReactiveResponse
                || response instanceof Decorator
                || (response instanceof ServerHttpResponseDecorator other && isNormalizing(other.getDelegate()));
    }

    /** For another decorator. The one for HEAD never subscribes to a stream, and so nothing in front of it may. */
    private static final class Decorator extends ServerHttpResponseDecorator {
        private final LastCommitAction last;

        Decorator(ServerHttpResponse response, LastCommitAction last) {
            super(response);
            this.last = last;
        }

        @Override
        public void beforeCommit(Supplier<? extends Mono<Void>> action) {
            last.follow(action);
        }
    }
}
