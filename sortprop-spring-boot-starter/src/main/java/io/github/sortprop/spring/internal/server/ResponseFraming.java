package io.github.sortprop.spring.internal.server;

import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.spring.internal.decision.ReceivedRequest;
import io.github.sortprop.spring.internal.decision.ResponseDecider;
import java.util.List;
import java.util.Optional;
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
        Optional<Consumer<List<String>>> servers = KnownServers.ask(own, "its framing", ServerSupport::codingsSetter);
        List<String> codings = decider.decideFraming(lines, servers.isPresent(), request);
        if (codings != null) {
            servers.orElse(replace).accept(codings);
        }
    }
}
