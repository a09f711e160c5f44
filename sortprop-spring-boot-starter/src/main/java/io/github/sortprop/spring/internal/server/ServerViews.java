package io.github.sortprop.spring.internal.server;

import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.spring.internal.decision.ReceivedRequest;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a server can tell or do, and no web stack can. {@link KnownServers#ask} finds the one that a caller needs. */
public final class ServerViews {

    private ServerViews() {}

    /** A request on a server that has a hook. */
    public interface HookedRequest {
        /** The decision that the hook has left, if it has. */
        @Nullable
        RequestDecision decision();
    }

    /** The connection beneath a request. Each method means what it does in {@link ReceivedRequest}. */
    public interface ConnectedRequest {
        @Nullable
        String peer();
    }

    /** A request whose container tells what it allows a form. */
    public interface LimitedRequest {
        FormLimits formLimits();
    }

    /** A request whose container lends its parser of dates. */
    public interface DatedRequest {
        /** The time in milliseconds, or -1 where the container would read none. */
        long parseDate(String line);
    }

    /** Lines that are better read from the server than from WebFlux's view of them. */
    public interface OwnLines {
        /** The lines that the client sent; null unless the server has added a copy of one. */
        @Nullable
        HeaderLines ofRequest();

        HeaderLines ofResponse();
    }

    /** A response to which the server adds its own {@code chunked}, beside the app's. */
    public interface ChunkingResponse {
        /** Keeps only the app's other codings, and leaves the framing to the server. */
        void leaveFraming(List<String> codings);
    }
}
