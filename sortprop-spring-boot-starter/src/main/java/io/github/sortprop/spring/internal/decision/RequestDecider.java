package io.github.sortprop.spring.internal.decision;

import static org.springframework.http.HttpHeaders.CONTENT_TYPE;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.http.HeaderOutcome;
import io.github.sortprop.http.NormalizedHeaders;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides whether a request is clean, excluded, changed or refused. Each call reports, so ask once a request. */
public final class RequestDecider {

    private final Supplier<RuleSet> inForce;
    private final RepeatListener listener;

    public RequestDecider(Supplier<RuleSet> inForce, RepeatListener listener) {
        this.inForce = inForce;
        this.listener = listener;
    }

    /** An earlier decision is a provisional one for the same request. Its rules, lines and reports stand. */
    public RequestDecision decide(ReceivedRequest request, String contextPath, @Nullable RequestDecision earlier) {
        RuleSet met = inForce.get().unlessMetBy(request, earlier);
        DirectionRules rules = met.requests();
        HeaderLines lines = request.lines();
        HeaderLines received = earlier == null ? lines : earlier.received();
        List<HeaderEvent> reported = earlier == null ? List.of() : earlier.reported();
        NormalizedHeaders result = rules.normalizer().normalize(lines);
        boolean clean = result.events().isEmpty();
        if (clean || rules.excludedPaths().contains(request, contextPath)) {
            // An exclusion holds only for the path that the app routes by, which a later adapter knows better.
            return new RequestDecision(met, received, null, null, reported, !clean);
        }
        List<String> contradicting = result.rejectedNames();
        Refusal lostBody = contradicting.isEmpty() && request.mayBeRefused()
                ? checkBody(request, result, rules.enforcing())
                : null;
        List<HeaderEvent> events = new ArrayList<>(result.events().size());
        for (HeaderEvent event : result.events()) {
            if (event.outcome() != HeaderOutcome.REJECTED || request.mayBeRefused()) {
                boolean losesBody = lostBody != null && event.name().equalsIgnoreCase(CONTENT_TYPE);
                events.add(
                        losesBody
                                ? new HeaderEvent(event.name(), event.rule(), event.policy(), HeaderOutcome.REJECTED)
                                : event);
            }
        }
        removeReported(events, reported);
        if (!events.isEmpty()) {
            listener.onRepeats(rules, events, lostBody != null, new Sender(request), lines);
        }
        if (!rules.enforcing()) {
            return new RequestDecision(met, received, null, null, events, false);
        }
        Refusal refusal =
                !contradicting.isEmpty() && request.mayBeRefused() ? Refusal.contradiction(contradicting) : lostBody;
        return new RequestDecision(met, received, result.changed() ? result : null, refusal, events, false);
    }

    /** A name counts once, whatever the server has made of its lines since. Only a refusal is still news. */
    private static void removeReported(List<HeaderEvent> events, List<HeaderEvent> reported) {
        if (!reported.isEmpty()) {
            Map<String, HeaderOutcome> outcomes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            reported.forEach(event -> outcomes.put(event.name(), event.outcome()));
            events.removeIf(event -> event.outcome() == HeaderOutcome.REJECTED
                    ? outcomes.get(event.name()) == HeaderOutcome.REJECTED
                    : outcomes.containsKey(event.name()));
        }
    }

    private static @Nullable Refusal checkBody(ReceivedRequest request, NormalizedHeaders result, boolean enforcing) {
        for (HeaderEvent event : result.events()) {
            String contentType = event.name().equalsIgnoreCase(CONTENT_TYPE)
                    ? result.changedLines().get(CONTENT_TYPE)
                    : null;
            if (contentType != null) {
                return request.checkBody(contentType, enforcing);
            }
        }
        return null;
    }
}
