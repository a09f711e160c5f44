package io.github.sortprop.spring.internal.server;

import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.undertow.server.HttpServerExchange;
import jakarta.servlet.ServletRequest;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import reactor.netty.http.server.HttpServerRequest;

/** Asks a server's own request object what no web stack tells. Only the types of that server are loaded. */
public final class NativeRequests {

    private static final boolean SERVLET = isPresent(ServerHints.SERVLET_REQUEST);
    private static final boolean JETTY = isPresent(ServerHints.JETTY_REQUEST);
    private static final boolean NETTY = isPresent(ServerHints.NETTY_REQUEST);
    private static final boolean UNDERTOW = isPresent(ServerHints.UNDERTOW_REQUEST);

    private NativeRequests() {}

    /** The verdict that a hook has left, if one has. */
    public static @Nullable RequestDecision verdictOn(Object request) {
        Object left = null;
        if (SERVLET && request instanceof ServletRequest servlet) {
            left = servlet.getAttribute(HookContext.VERDICT);
        } else if (NETTY && request instanceof HttpServerRequest netty) {
            left = NettyHook.verdictOn(netty);
        } else if (JETTY && request instanceof Request jetty) {
            left = jetty.getAttribute(HookContext.VERDICT);
        }
        return left instanceof RequestDecision verdict ? verdict : null;
    }

    /** The address at the other end of the socket; null if it cannot be told. */
    public static @Nullable String peerOf(Object request) {
        if (SERVLET && request instanceof ServletRequest servlet) {
            return ServletContainers.peer(servlet);
        }
        if (NETTY && request instanceof HttpServerRequest netty) {
            return Addresses.hostOf(netty.connectionRemoteAddress());
        }
        if (JETTY && request instanceof Request jetty) {
            return JettyIncoming.peerOf(jetty);
        }
        return UNDERTOW && request instanceof HttpServerExchange undertow
                ? Addresses.hostOf(undertow.getConnection().getPeerAddress())
                : null;
    }

    private static boolean isPresent(String type) {
        return ClassUtils.isPresent(type, NativeRequests.class.getClassLoader());
    }
}
