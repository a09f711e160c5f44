package io.github.sortprop.spring.internal.decision;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.http.NormalizedHeaders;
import io.github.sortprop.spring.internal.decision.RequestDecider.RepeatListener;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Decides about the lines that an app has given a response. A servlet's come one by one, so reporting is a step of its own. */
public record ResponseDecider(DirectionRules rules, ReceivedRequest request, RepeatListener listener) {

    /** What to report, and for each name that changes the one line that the client must see. */
    public record ResponseDecision(List<HeaderEvent> events, Map<String, String> changes) {}

    /** Whether a header that has just this line needs nothing. */
    public boolean isClean(String name, String value) {
        // Only a comma can part two values.
        return value.indexOf(',') < 0
                || decide(HeaderLines.builder(1).add(name, value).build())
                        .events()
                        .isEmpty();
    }

    public ResponseDecision decide(HeaderLines lines) {
        NormalizedHeaders result = rules.normalizer().normalize(lines);
        return new ResponseDecision(
                result.events(), rules.enforcing() && result.changed() ? result.changedLines() : Map.of());
    }

    /**
     * Has {@code Transfer-Encoding} set right. Call it last, since Spring reads a body for its length unless the response
     * shows that header.
     *
     * @param inServer sets the header's lines in a server that adds its own {@code chunked}
     * @param inWebStack sets them for any other
     */
    public void decideFraming(
            HeaderLines lines, Optional<Consumer<List<String>>> inServer, Consumer<List<String>> inWebStack) {
        RelayedFraming framing = RelayedFraming.in(lines, inServer.isPresent());
        if (framing != null && framing.repeated()) {
            report(List.of(RelayedFraming.EVENT));
        }
        if (framing != null && rules.enforcing()) {
            inServer.orElse(inWebStack).accept(framing.codings());
        }
    }

    public void report(List<HeaderEvent> events) {
        if (!events.isEmpty()) {
            listener.onRepeats(rules, events, Set.of(), Sender.of(request), HeaderLines.of(List.of()));
        }
    }
}
