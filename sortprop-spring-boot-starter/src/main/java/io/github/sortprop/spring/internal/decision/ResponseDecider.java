package io.github.sortprop.spring.internal.decision;

import static org.springframework.http.HttpHeaders.TRANSFER_ENCODING;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.http.NormalizedHeaders;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.springframework.util.function.SingletonSupplier;

/** Decides about the lines that an app has given a response. A servlet's come one by one, so reporting is a step of its own. */
public final class ResponseDecider {

    /** What to report, and for each name that changes the lines that the client must see. */
    public record ResponseDecision(List<HeaderEvent> events, Map<String, List<String>> changes) {}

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

    /** False if no decision will change a line, which lets an adapter be less intrusive. */
    public boolean mayChangeLines() {
        return lateRules.obtain().enforcing();
    }

    public boolean ignores(String name) {
        return lateRules.obtain().normalizer().policyFor(name) == HeaderPolicy.PRESERVE
                && !name.equalsIgnoreCase(TRANSFER_ENCODING);
    }

    /** Whether a header that has just this line needs nothing. */
    public boolean isClean(String name, String value) {
        return lateRules.obtain().normalizer().isClean(name, value) && !name.equalsIgnoreCase(TRANSFER_ENCODING);
    }

    /** {@code framed} tells that the server has put its own {@code Transfer-Encoding: chunked} among the lines. */
    public ResponseDecision decide(HeaderLines lines, boolean framed) {
        NormalizedHeaders result = lateRules.obtain().normalizer().normalize(lines);
        List<String> codings = RelayedFraming.codingsWithout(lines, framed);
        if (codings == null && result.events().isEmpty()) {
            return NOTHING;
        }
        List<HeaderEvent> events = new ArrayList<>(result.events());
        Map<String, List<String>> changes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        result.changedLines().forEach((name, line) -> changes.put(name, List.of(line)));

        if (codings != null) {
            events.add(RelayedFraming.EVENT);
            changes.put(TRANSFER_ENCODING, codings);
        }
        return new ResponseDecision(events, lateRules.obtain().enforcing() ? changes : Map.of());
    }

    public void report(List<HeaderEvent> events, ReceivedRequest request) {
        listener.onRepeats(lateRules.obtain(), events, false, new Sender(request), HeaderLines.of(List.of()));
    }
}
