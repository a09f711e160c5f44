package io.github.sortprop.spring.internal.server;

import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The address of a request's peer. */
public final class Addresses {

    private Addresses() {}

    /** Null for a Unix socket, and for a name that no socket gave. */
    public static @Nullable String hostOf(@Nullable SocketAddress address) {
        return address instanceof InetSocketAddress internet && !internet.isUnresolved()
                ? internet.getAddress().getHostAddress()
                : null;
    }

    /** For a server that cannot be asked for its socket, and may have taken the address from a header. */
    public static @Nullable String unlessForwarded(
            @Nullable String address, Function<String, @Nullable String> header) {
        return header.apply("X-Forwarded-For") == null && header.apply("Forwarded") == null ? address : null;
    }
}
