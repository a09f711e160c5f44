package io.github.sortprop.spring.internal.decision;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.http.NormalizedHeaders;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides about the lines that an app has given a response. A servlet's come one by one, so reporting is a step of its own. */
public final class ResponseDecider {

    /** What to report, and for each name that changes the one line that the client must see. */
    public record ResponseDecision(List<HeaderEvent> events, Map<String, String> changes) {}

    private static final ResponseDecision NOTHING = new ResponseDecision(List.of(), Map.of());

    private final DirectionRules rules;
    private final RepeatListener listener;

    ResponseDecider(DirectionRules rules, RepeatListener listener) {
        this.rules = rules;
        this.listener = listener;
    }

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
        return result.events().isEmpty()
                ? NOTHING
                : new ResponseDecision(result.events(), rules.enforcing() ? result.changedLines() : Map.of());
    }

    /** Reports a second framing. Returns the lines of {@code Transfer-Encoding} from now on, or null if they stay. */
    public @Nullable List<String> decideFraming(HeaderLines lines, boolean serverAddsChunked, ReceivedRequest request) {
        RelayedFraming framing = RelayedFraming.in(lines, serverAddsChunked);
        if (framing != null && framing.repeated()) {
            report(List.of(RelayedFraming.EVENT), request);
        }
        return framing != null && rules.enforcing() ? framing.codings() : null;
    }

    public void report(List<HeaderEvent> events, ReceivedRequest request) {
        if (!events.isEmpty()) {
            listener.onRepeats(rules, events, Set.of(), new Sender(request), HeaderLines.of(List.of()));
        }
    }
}
