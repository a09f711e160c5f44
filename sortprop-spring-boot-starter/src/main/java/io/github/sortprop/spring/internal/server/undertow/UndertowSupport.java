package io.github.sortprop.spring.internal.server.undertow;

import io.github.sortprop.spring.internal.server.Addresses;
import io.github.sortprop.spring.internal.server.ServerKind;
import io.github.sortprop.spring.internal.server.ServerSupport;
import io.github.sortprop.spring.internal.server.ServerViews.ConnectedRequest;
import io.github.sortprop.spring.internal.server.ServerViews.DatedRequest;
import io.undertow.server.HttpServerExchange;
import io.undertow.servlet.spec.HttpServletRequestImpl;
import io.undertow.util.DateUtils;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Undertow has no hook: it reads forwarding headers before any handler that Boot lets us add. */
final class UndertowSupport implements ServerSupport {

    @Override
    public ServerKind kind() {
        return ServerKind.UNDERTOW;
    }

    @Override
    public Object viewOf(Object own) {
        if (own instanceof HttpServerExchange exchange) {
            return new UndertowRequest(exchange);
        }
        return own instanceof HttpServletRequestImpl request ? new UndertowRequest(request.getExchange()) : own;
    }

    private record UndertowRequest(HttpServerExchange exchange) implements ConnectedRequest, DatedRequest {

        @Override
        public @Nullable String peer() {
            return Addresses.hostOf(exchange.getConnection().getPeerAddress());
        }

        @Override
        public long parseDate(String line) {
            return Optional.ofNullable(DateUtils.parseDate(line))
                    .map(date -> date.toInstant().toEpochMilli())
                    .orElse(-1L);
        }
    }
}
