package io.github.sortprop.spring.internal.decision;

import static org.springframework.http.HttpHeaders.CONTENT_TYPE;

import io.github.sortprop.Property;
import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderOutcome;
import io.github.sortprop.http.NormalizedHeaders;
import io.github.sortprop.spring.internal.decision.ReceivedRequest.BodyCheck;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Judges requests for every adapter: clean, excluded, changed or refused. Each call reports, so ask once a request. */
public final class RequestDecider {

    private final DirectionRules rules;
    private final RepeatListener reporter;

    public RequestDecider(DirectionRules rules, RepeatListener reporter) {
        this.rules = rules;
        this.reporter = reporter;
    }

    public RequestDecision judge(ReceivedRequest request) {
        return request.isClean(rules.normalizer()) ? RequestDecision.CLEAN : judgeRepeats(request);
    }

    private RequestDecision judgeRepeats(ReceivedRequest request) {
        List<Property> received = Lines.grouped(request.lines());
        if (rules.exclude(request)) {
            return new RequestDecision(received, null, null);
        }
        NormalizedHeaders result = rules.normalizer().normalize(received);
        boolean mayRefuse = request.mayBeRefused();
        boolean contradicts = mayRefuse && !result.rejectedNames().isEmpty();
        Refusal lostBody = retype(request, received, result, mayRefuse && !contradicts);

        List<HeaderEvent> events = result.events().stream()
                .filter(event -> mayRefuse || event.outcome() != HeaderOutcome.REJECTED)
                .map(event -> lostBody != null && isAboutContentType(event) ? asRejected(event) : event)
                .toList();
        if (!events.isEmpty()) {
            Sender sender = Sender.of(request);
            events.forEach(event -> reporter.header(event, lostBody != null && isAboutContentType(event), sender));
            reporter.request(events, received, sender);
        }
        if (!rules.enforcing()) {
            return new RequestDecision(received, null, null);
        }
        return new RequestDecision(
                received,
                result.changed() ? result : null,
                contradicts ? Refusal.contradiction(result.rejectedNames()) : lostBody);
    }

    private @Nullable Refusal retype(
            ReceivedRequest request, List<Property> received, NormalizedHeaders result, boolean bodyMatters) {
        boolean retyped = result.events().stream()
                .anyMatch(event -> isAboutContentType(event) && event.outcome().changesLines());
        BodyCheck check = !bodyMatters ? BodyCheck.NONE : rules.enforcing() ? BodyCheck.SECURE : BodyCheck.PREDICT;
        return retyped
                ? request.retype(
                        Lines.valuesOf(CONTENT_TYPE, received).get(0),
                        Lines.valuesOf(CONTENT_TYPE, result.lines()).get(0),
                        check)
                : null;
    }

    private static HeaderEvent asRejected(HeaderEvent event) {
        return new HeaderEvent(event.name(), event.rule(), event.policy(), HeaderOutcome.REJECTED);
    }

    private static boolean isAboutContentType(HeaderEvent event) {
        return event.name().equalsIgnoreCase(CONTENT_TYPE);
    }
}
