package io.github.sortprop.spring.internal.server;

import io.github.sortprop.spring.internal.guard.Verdict;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Asks a server's own request object what no web stack tells. Only the types of that server are loaded. */
public final class NativeRequests {

    private static final boolean SERVLET = isPresent(ServerHints.SERVLET_REQUEST);
    private static final boolean JETTY = isPresent(ServerHints.JETTY_REQUEST);
    private static final boolean NETTY = isPresent(ServerHints.NETTY_REQUEST);

    private NativeRequests() {}

    /** The verdict that a hook has left, if one has. */
    public static @Nullable Verdict verdictOn(Object request) {
        Object left = null;
        if (SERVLET && request instanceof jakarta.servlet.ServletRequest servlet) {
            left = servlet.getAttribute(Hook.VERDICT);
        } else if (NETTY && request instanceof reactor.netty.http.server.HttpServerRequest netty) {
            left = NettyHook.verdictOn(netty);
        } else if (JETTY && request instanceof org.eclipse.jetty.server.Request jetty) {
            left = jetty.getAttribute(Hook.VERDICT);
        }
        return left instanceof Verdict verdict ? verdict : null;
    }

    private static boolean isPresent(String type) {
        return ClassUtils.isPresent(type, NativeRequests.class.getClassLoader());
    }
}
