package io.github.sortprop.spring.internal.server;

import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;

/**
 * All that depends on one server: its hook, and what no web stack tells. Each is listed in {@code spring.factories}. The
 * server's own objects pass as {@code Object}, so that its types load only where it runs.
 */
public interface ServerSupport {

    /** The package of the server's own requests and responses. */
    String packagePrefix();

    /** Null for a server that has no hook. */
    default @Nullable BootFactory factory() {
        return null;
    }

    /** Takes the argument of Boot's customizer for this server, and gives its result. */
    default Object installHook(Object target, HookContext hook) {
        return target;
    }

    /** The decision that the hook has left, if it has. */
    default @Nullable RequestDecision decisionOn(Object request) {
        return null;
    }

    /** The address at the other end of the socket. */
    @Nullable
    String peer(Object request);

    default boolean mayHaveCookiePieces(Object request) {
        return false;
    }

    /** The lines that the client sent, if the server has added a copy of one. */
    default @Nullable HeaderLines linesAsSent(Object request) {
        return null;
    }

    /** For a server whose own lines are far cheaper to read than WebFlux's view of them. */
    default @Nullable HeaderLines linesOf(Object response) {
        return null;
    }

    default @Nullable FormLimits formLimits(Object request) {
        return null;
    }

    /** The time as the server would read it from a header, or -1 where it would not. */
    default @Nullable Long parseDate(String line) {
        return null;
    }

    /** Whether the server adds its own {@code chunked} beside the app's. */
    default boolean addsChunked(Object response) {
        return false;
    }

    /** For such a server: keeps only the app's other codings, and leaves the framing to it. Returns whether it has. */
    default boolean leaveFraming(Object response, List<String> codings) {
        return false;
    }

    default void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {}
}
