package io.github.sortprop.spring.internal.reactive;

import io.github.sortprop.Property;
import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.spring.internal.guard.Lines;
import io.github.sortprop.spring.internal.guard.ResponseGuard;
import io.github.sortprop.spring.internal.guard.ResponseWatch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.springframework.http.ZeroCopyHttpOutputMessage;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import reactor.core.publisher.Mono;

/**
 * Normalizes the headers as the last step before commit. Commit actions run in the order of their registration, and
 * Spring Security writes its headers in one. So ours is registered again after each, and only the newest does the work.
 */
class NormalizingResponse extends ServerHttpResponseDecorator {

    private final ResponseWatch watch;
    private final AtomicInteger newest = new AtomicInteger();

    private NormalizingResponse(ServerHttpResponse response, ResponseWatch watch) {
        super(response);
        this.watch = watch;
    }

    static ServerHttpResponse over(ServerHttpRequest request, ServerHttpResponse response, ResponseGuard guard) {
        ResponseWatch watch = guard.watch(new ReactiveIncoming(request));
        if (watch == null) {
            return response;
        }

        NormalizingResponse normalizing = response instanceof ZeroCopyHttpOutputMessage
                ? new ZeroCopy(response, watch)
                : new NormalizingResponse(response, watch);
        normalizing.registerLast();
        return normalizing;
    }

    @Override
    public void beforeCommit(Supplier<? extends Mono<Void>> action) {
        super.beforeCommit(action);
        registerLast();
    }

    private void registerLast() {
        int turn = newest.incrementAndGet();
        super.beforeCommit(() -> Mono.fromRunnable(() -> {
            if (turn == newest.get()) {
                normalize();
            }
        }));
    }

    private void normalize() {
        List<Property> lines = HeaderLines.read(getHeaders());
        ResponseWatch.Ruling ruling = watch.judge(lines);
        for (HeaderEvent event : ruling.events()) {
            watch.report(event);
            List<String> values = Lines.valuesOf(event.name(), ruling.lines());
            if (!values.equals(Lines.valuesOf(event.name(), lines))) {
                getHeaders().put(event.name(), new ArrayList<>(values));
            }
        }
    }

    /** Spring sends files without copying only to a response of this type. */
    private static final class ZeroCopy extends NormalizingResponse implements ZeroCopyHttpOutputMessage {

        ZeroCopy(ServerHttpResponse response, ResponseWatch watch) {
            super(response, watch);
        }

        @Override
        public Mono<Void> writeWith(Path file, long position, long count) {
            return ((ZeroCopyHttpOutputMessage) getDelegate()).writeWith(file, position, count);
        }
    }
}
