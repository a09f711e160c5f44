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
import org.springframework.util.function.SingletonSupplier;

/** Decides whether a request is clean, excluded, changed or refused. Each call reports, so ask once a request. */
public final class RequestDecider {

    private final SingletonSupplier<DirectionRules> lateRules;
    private final RepeatListener listener;

    /** The rules are asked for late, since filters are created before the controllers that the rules learn from. */
    public RequestDecider(Supplier<DirectionRules> rules, RepeatListener listener) {
        lateRules = SingletonSupplier.of(rules);
        this.listener = listener;
    }

    /** An earlier decision is a provisional one for the same request. Its lines stay the received ones, and its reports stand. */
    public RequestDecision decide(ReceivedRequest request, String contextPath, @Nullable RequestDecision earlier) {
        DirectionRules rules = lateRules.obtain();
        HeaderLines lines = request.lines();
        HeaderLines received = earlier == null ? lines : earlier.received();
        List<HeaderEvent> reported = earlier == null ? List.of() : earlier.reported();
        NormalizedHeaders result = rules.normalizer().normalize(lines);
        boolean clean =
                result.events().isEmpty() && result.namesWithUnsplitCommas().isEmpty();
        if (clean || rules.excludedPaths().contains(request, contextPath)) {
            // An exclusion holds only for the path that the app routes by, which a later adapter knows better.
            return new RequestDecision(received, null, null, reported, !clean);
        }
        for (String name : result.namesWithUnsplitCommas()) {
            listener.onUnsplitComma(rules, name, new Sender(request));
        }
        List<String> contradicting = result.rejectedNames();
        Refusal lostBody = contradicting.isEmpty() && request.mayBeRefused()
                ? checkBody(request, result, rules.enforcing())
                : null;
        List<HeaderEvent> events = new ArrayList<>(result.events().size());
        for (HeaderEvent event : result.events()) {
            if (counts(event, request)) {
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
            return new RequestDecision(received, null, null, events, false);
        }
        Refusal refusal =
                !contradicting.isEmpty() && request.mayBeRefused() ? Refusal.contradiction(contradicting) : lostBody;
        return new RequestDecision(received, result.changed() ? result : null, refusal, events, false);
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

    private static boolean counts(HeaderEvent event, ReceivedRequest request) {
        return event.outcome() == HeaderOutcome.REJECTED
                ? request.mayBeRefused()
                : !(event.rule().equals("cookie") && request.mayHaveCookiePieces());
    }
}
