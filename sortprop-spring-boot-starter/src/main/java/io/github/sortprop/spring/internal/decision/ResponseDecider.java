package io.github.sortprop.spring.internal.decision;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.http.NormalizedHeaders;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** Decides about the lines that an app has given a response. A servlet's come one by one, so reporting is a step of its own. */
public final class ResponseDecider {

    /** What to report, and for each name that changes the one line that the client must see. */
    public record ResponseDecision(List<HeaderEvent> events, Map<String, String> changes) {}

    private static final ResponseDecision NOTHING = new ResponseDecision(List.of(), Map.of());

    private final SingletonSupplier<DirectionRules> lateRules;
    private final RepeatListener listener;

    /** The rules are asked for late, since filters are created before the controllers that the rules learn from. */
    public ResponseDecider(Supplier<DirectionRules> rules, RepeatListener listener) {
        lateRules = SingletonSupplier.of(rules);
        this.listener = listener;
    }

    public boolean excludes(ReceivedRequest request, String contextPath) {
        return lateRules.obtain().excludedPaths().contains(request, contextPath);
    }

    public boolean ignores(String name) {
        return lateRules.obtain().normalizer().policyFor(name) == HeaderPolicy.PRESERVE;
    }

    /** Whether a header that has just this line needs nothing. */
    public boolean isClean(String name, String value) {
        return lateRules.obtain().normalizer().isClean(name, value);
    }

    public ResponseDecision decide(HeaderLines lines) {
        DirectionRules rules = lateRules.obtain();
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
        return framing != null && lateRules.obtain().enforcing() ? framing.codings() : null;
    }

    public void report(List<HeaderEvent> events, ReceivedRequest request) {
        if (!events.isEmpty()) {
            listener.onRepeats(lateRules.obtain(), events, false, new Sender(request), HeaderLines.of(List.of()));
        }
    }
}
