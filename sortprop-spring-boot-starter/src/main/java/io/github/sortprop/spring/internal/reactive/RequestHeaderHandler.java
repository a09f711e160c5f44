package io.github.sortprop.spring.internal.reactive;

import io.github.sortprop.Property;
import io.github.sortprop.spring.internal.guard.Refusal;
import io.github.sortprop.spring.internal.guard.RequestGuard;
import io.github.sortprop.spring.internal.guard.Verdict;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.http.server.reactive.ServerHttpResponse;
import reactor.core.publisher.Mono;

/** Refuses a request, or hands it on with normalized headers. */
public final class RequestHeaderHandler implements HttpHandler {

    private final RequestGuard guard;
    private final HttpHandler next;

    public RequestHeaderHandler(RequestGuard guard, HttpHandler next) {
        this.guard = guard;
        this.next = next;
    }

    @Override
    public Mono<Void> handle(ServerHttpRequest request, ServerHttpResponse response) {
        ReactiveIncoming incoming = new ReactiveIncoming(request);
        Verdict verdict = guard.judge(incoming);
        List<Property> received = incoming.lines();
        List<Property> lines = verdict.lines();
        ServerHttpRequest shown = lines == null
                ? request
                : withHeaders(request, HttpHeaders.readOnlyHttpHeaders(HeaderLines.toHeaders(lines)));
        Refusal refusal = verdict.refusal();
        if (refusal != null) {
            return refuse(response, refusal.body());
        }
        return next.handle(shown, response)
                .contextWrite(context -> context.put(ReceivedLines.class, new ReceivedLines(received)));
    }

    /** Not {@code mutate()}, which on Netty copies a header once for each spelling of its name. */
    private static ServerHttpRequest withHeaders(ServerHttpRequest request, HttpHeaders headers) {
        return new ServerHttpRequestDecorator(request) {
            @Override
            public HttpHeaders getHeaders() {
                return headers;
            }
        };
    }

    /** The server discards the unread body once the response is complete. */
    private static Mono<Void> refuse(ServerHttpResponse response, byte[] body) {
        response.setStatusCode(HttpStatus.BAD_REQUEST);
        response.getHeaders().set(HttpHeaders.CONTENT_TYPE, Refusal.CONTENT_TYPE);
        response.getHeaders().setContentLength(body.length);
        return response.writeWith(
                Mono.fromSupplier(() -> response.bufferFactory().wrap(body)));
    }
}
