package io.github.sortprop.spring.reactive;

import org.springframework.http.ProblemDetail;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import reactor.core.publisher.Mono;

/**
 * Writes the response to a refused request, in place of sortprop's own. Define one such bean, or make one
 * of them primary.
 *
 * <p>It runs before every {@code WebFilter}, CORS and Spring Security among them. The request never goes on: if the
 * handler fails, the client gets sortprop's own 400, unless the response is committed.
 */
@FunctionalInterface
public interface ReactiveRefusalHandler {

    /**
     * Answers one request.
     *
     * @param request still has the contradicting values
     * @param response has the status 400, and is completed afterwards
     * @param problem what sortprop would send; its property {@code headers} lists the names, and it holds no value
     */
    Mono<Void> refuse(ServerHttpRequest request, ServerHttpResponse response, ProblemDetail problem);
}
