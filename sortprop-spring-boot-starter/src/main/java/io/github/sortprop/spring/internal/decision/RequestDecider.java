package io.github.sortprop.spring.internal.decision;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.http.HeaderOutcome;
import io.github.sortprop.http.NormalizedHeaders;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a request is clean, excluded, changed or refused. A hook only decides. A filter reviews, and then
 * reports.
 */
public record RequestDecider(Supplier<RuleSet> inForce, RepeatListener listener) {

    /** Hears of the repeats that a decider finds. {@code tooLate} has the names that the server has read as they came. */
    public interface RepeatListener {
        void onRepeats(
                DirectionRules rules, List<HeaderEvent> events, Set<String> tooLate, Sender sender, HeaderLines lines);
    }

    public RequestDecision decide(RequestHead request, String contextPath) {
        return decide(request, contextPath, inForce.get());
    }

    /** Gives the earlier decision if it still holds, and otherwise a new one by the same rules. */
    public RequestDecision review(ReceivedRequest request, String contextPath, @Nullable RequestDecision earlier) {
        RuleSet rules = inForce.get().unlessMetBy(request, earlier);
        // An exclusion holds only for the path that the app routes by, which a later adapter knows better.
        if (earlier == null || earlier.isExcluded()) {
            return decide(request, contextPath, rules);
        }
        if (request.mayHaveOtherLines() && earlier.refusal() == null) {
            RequestDecision anew = decide(request, contextPath, rules);
            // Lines that need nothing are the hook's own, or were reported with the request that brought them.
            return anew.change() != null || anew.refusal() != null ? anew : earlier;
        }
        return earlier;
    }

    /**
     * Reports a decision once, however often a filter meets it.
     *
     * @param tooLate the names, in any case, that the server has read as they came, so that no fix of them is claimed
     */
    public void report(RequestDecision decision, ReceivedRequest request, Set<String> tooLate) {
        if (decision.events().isEmpty() || decision.reported().getAndSet(true)) {
            return;
        }
        List<HeaderEvent> events = new ArrayList<>(decision.events().size());
        for (HeaderEvent event : decision.events()) {
            if (tooLate.contains(event.name())) {
                HeaderEvent missed =
                        new HeaderEvent(event.name(), event.rule(), event.policy(), HeaderOutcome.SUSPECTED);
                // A name may have two events, and only a few names can be too late.
                if (!events.contains(missed)) {
                    events.add(missed);
                }
            } else if (event.outcome() != HeaderOutcome.REJECTED || request.mayBeRefused()) {
                events.add(event);
            }
        }
        if (!events.isEmpty()) {
            listener.onRepeats(decision.rules().requests(), events, tooLate, Sender.of(request), decision.lines());
        }
    }

    /**
     * Gives the decider for this request's response, with the rules that the request met. Null if it is left alone.
     *
     * @param decision the one about the request, where the adapter has it
     */
    public @Nullable ResponseDecider forResponseTo(
            ReceivedRequest request, String contextPath, @Nullable RequestDecision decision) {
        DirectionRules rules = inForce.get().unlessMetBy(request, decision).responses();
        boolean leftAlone = !rules.enabled() || rules.excludedPaths().contains(request, contextPath);
        return leftAlone ? null : new ResponseDecider(rules, request, listener);
    }

    private static RequestDecision decide(RequestHead request, String contextPath, RuleSet rules) {
        HeaderLines lines = request.lines();
        DirectionRules own = rules.requests();
        NormalizedHeaders result = own.normalizer().normalize(own.enabled() ? lines : HeaderLines.of(List.of()));
        boolean excluded = !result.events().isEmpty() && own.excludedPaths().contains(request, contextPath);
        return new RequestDecision(rules, lines, excluded ? null : result, false, new AtomicBoolean());
    }
}
