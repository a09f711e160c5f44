package io.github.sortprop.spring.internal.reactive;

import io.github.sortprop.Property;
import io.github.sortprop.spring.internal.guard.Refusal;
import io.github.sortprop.spring.internal.guard.RequestGuard;
import io.github.sortprop.spring.internal.guard.Verdict;
import java.util.List;
import java.util.Objects;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.http.server.reactive.ServerHttpResponse;
import reactor.core.publisher.Mono;

/** Carries out a hook's verdict. Where no hook ran it has the request judged, and hands on the normalized headers. */
final class RequestHeaderHandler implements HttpHandler {

    private final RequestGuard guard;
    private final HttpHandler next;

    RequestHeaderHandler(RequestGuard guard, HttpHandler next) {
        this.guard = guard;
        this.next = next;
    }

    @Override
    public Mono<Void> handle(ServerHttpRequest request, ServerHttpResponse response) {
        ReactiveIncoming incoming = new ReactiveIncoming(request);
        Verdict waiting = incoming.waitingVerdict();
        Verdict verdict = waiting != null ? waiting : guard.judge(incoming);
        List<Property> received = Objects.requireNonNullElseGet(verdict.received(), incoming::lines);
        List<Property> lines = waiting != null ? null : verdict.lines();
        ServerHttpRequest shown = lines == null ? request : withHeaders(request, HeaderLines.toHeaders(lines));
        Refusal refusal = verdict.refusal();
        if (refusal != null) {
            return refuse(response, refusal.body());
        }
        return next.handle(shown, response)
                .contextWrite(context -> context.put(ReceivedLines.class, new ReceivedLines(received)));
    }

    /**
     * On Netty, {@code mutate()} copies a header once for each spelling of its name, so a decorator goes first. But it takes
     * {@code mutate()} to get a request to which the exchange lends its attributes.
     */
    private static ServerHttpRequest withHeaders(ServerHttpRequest request, HttpHeaders headers) {
        ServerHttpRequest decorated = new ServerHttpRequestDecorator(request) {
            @Override
            public HttpHeaders getHeaders() {
                return headers;
            }
        };
        return decorated.mutate().build();
    }

    /** The server discards the unread body once the response is complete. Writing alone does not commit a HEAD response. */
    private static Mono<Void> refuse(ServerHttpResponse response, byte[] body) {
        response.setStatusCode(HttpStatus.BAD_REQUEST);
        response.getHeaders().set(HttpHeaders.CONTENT_TYPE, Refusal.CONTENT_TYPE);
        response.getHeaders().setContentLength(body.length);
        return response.writeWith(
                        Mono.fromSupplier(() -> response.bufferFactory().wrap(body)))
                .then(Mono.defer(response::setComplete));
    }
}
