package io.github.sortprop.spring.internal.server;

import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.spring.internal.decision.ReceivedRequest;
import io.github.sortprop.spring.internal.decision.ResponseDecider;
import io.github.sortprop.spring.internal.server.ServerViews.ChunkingResponse;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Carries out the decision about a response's {@code Transfer-Encoding}, which depends on the server. */
public final class ResponseFraming {
    private ResponseFraming() {}

    /**
     * Call it last, since Spring reads a body for its length unless the response shows that header.
     *
     * @param own the server's own response
     * @param replace sets the header's lines through the web stack
     */
    public static void settle(
            @Nullable Object own,
            HeaderLines lines,
            ResponseDecider decider,
            ReceivedRequest request,
            Consumer<List<String>> replace) {
        boolean serverAddsChunked =
                KnownServers.ask(own, ChunkingResponse.class, response -> true).isPresent();
        List<String> codings = decider.decideFraming(lines, serverAddsChunked, request);
        if (codings != null && serverAddsChunked) {
            KnownServers.ask(own, ChunkingResponse.class, response -> {
                response.leaveFraming(codings);
                return true;
            });
        } else if (codings != null) {
            replace.accept(codings);
        }
    }
}
