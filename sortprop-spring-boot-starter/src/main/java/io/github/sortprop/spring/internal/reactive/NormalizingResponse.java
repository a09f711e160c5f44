package io.github.sortprop.spring.internal.reactive;

import io.github.sortprop.Property;
import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.NormalizedHeaders;
import io.github.sortprop.spring.internal.guard.HeaderGuard;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ZeroCopyHttpOutputMessage;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import reactor.core.publisher.Mono;

/**
 * Normalizes the headers as the last step before commit. Commit actions run in the order of their registration, and
 * Spring Security writes its headers in one. So ours is registered again after each, and only the newest does the work.
 */
public class NormalizingResponse extends ServerHttpResponseDecorator {

    private final HeaderGuard guard;
    private final AtomicInteger newest = new AtomicInteger();

    private NormalizingResponse(ServerHttpResponse response, HeaderGuard guard) {
        super(response);
        this.guard = guard;
    }

    public static ServerHttpResponse over(ServerHttpResponse response, HeaderGuard guard) {
        NormalizingResponse normalizing = response instanceof ZeroCopyHttpOutputMessage
                ? new ZeroCopy(response, guard)
                : new NormalizingResponse(response, guard);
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
        if (HeaderLines.areClean(lines, guard.normalizer())) {
            return;
        }
        NormalizedHeaders result = guard.normalizer().normalize(lines);
        result.events().forEach(guard::report);
        if (guard.enforcing() && result.changed()) {
            HttpHeaders normalized = HeaderLines.toHeaders(result.lines());
            for (HeaderEvent event : result.events()) {
                if (event.outcome().changesLines()) {
                    getHeaders().set(event.name(), normalized.getFirst(event.name()));
                }
            }
        }
    }

    /** Spring sends files without copying only to a response of this type. */
    private static final class ZeroCopy extends NormalizingResponse implements ZeroCopyHttpOutputMessage {

        ZeroCopy(ServerHttpResponse response, HeaderGuard guard) {
            super(response, guard);
        }

        @Override
        public Mono<Void> writeWith(Path file, long position, long count) {
            return ((ZeroCopyHttpOutputMessage) getDelegate()).writeWith(file, position, count);
        }
    }
}
