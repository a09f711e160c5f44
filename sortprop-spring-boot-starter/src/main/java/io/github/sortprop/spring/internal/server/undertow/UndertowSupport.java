package io.github.sortprop.spring.internal.server.undertow;

import io.github.sortprop.spring.internal.server.Addresses;
import io.github.sortprop.spring.internal.server.ServerSupport;
import io.undertow.server.HttpServerExchange;
import io.undertow.servlet.spec.HttpServletRequestImpl;
import io.undertow.util.DateUtils;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Undertow has no hook: it reads forwarding headers before any handler that Boot lets us add. */
final class UndertowSupport implements ServerSupport {

    @Override
    public String packagePrefix() {
        return "io.undertow.";
    }

    @Override
    public @Nullable String peer(Object request) {
        return Addresses.hostOf(exchange(request).getConnection().getPeerAddress());
    }

    @Override
    public boolean mayHaveCookiePieces(Object request) {
        return exchange(request).getProtocol().toString().startsWith("HTTP/2");
    }

    @Override
    public Long parseDate(String line) {
        return Optional.ofNullable(DateUtils.parseDate(line))
                .map(date -> date.toInstant().toEpochMilli())
                .orElse(-1L);
    }

    private static HttpServerExchange exchange(Object request) {
        return request instanceof HttpServerExchange own ? own : ((HttpServletRequestImpl) request).getExchange();
    }
}
