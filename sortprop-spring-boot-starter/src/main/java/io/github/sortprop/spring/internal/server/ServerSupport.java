package io.github.sortprop.spring.internal.server;

import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;

/**
 * What one server can tell or do, and no web stack can. Each is listed in {@code spring.factories}, so nothing else links to
 * that server. A request or a response here is the server's own, and null means that the server has no answer.
 */
public interface ServerSupport {

    /** The start of the names of its classes. A name needs none of them to load, which a WAR may not be able to. */
    String packagePrefix();

    /** Null for a server that has no hook. */
    default @Nullable BootFactory factory() {
        return null;
    }

    default @Nullable RequestDecision hooksDecision(Object request) {
        return null;
    }

    /** The address at the other end of the socket. */
    @Nullable
    String peer(Object request);

    /** Whether the container reads forwarding headers by itself. */
    default @Nullable Boolean forwards(Object servletContext) {
        return null;
    }

    /** Sets the {@code Content-Type} by which the container parses a servlet request's body, unless it has parsed it. */
    default @Nullable Consumer<String> contentTypeSetter(Object request) {
        return null;
    }

    /** The time in milliseconds, or -1 where the container would read none. */
    default @Nullable Long parseDate(String line) {
        return null;
    }

    /** The lines that the client sent, where to read them by name through WebFlux would be quadratic. */
    default @Nullable HeaderLines requestLines(Object request) {
        return null;
    }

    /** The same for a response. */
    default @Nullable HeaderLines responseLines(Object response) {
        return null;
    }

    /** Where the server adds its own {@code chunked} to the app's: sets the other codings, and leaves it the framing. */
    default @Nullable Consumer<List<String>> codingsSetter(Object response) {
        return null;
    }

    default void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {}

    /** Null for a Unix socket, and for a name that no socket gave. */
    static @Nullable String hostOf(@Nullable SocketAddress address) {
        return address instanceof InetSocketAddress internet && !internet.isUnresolved()
                ? internet.getAddress().getHostAddress()
                : null;
    }
}
