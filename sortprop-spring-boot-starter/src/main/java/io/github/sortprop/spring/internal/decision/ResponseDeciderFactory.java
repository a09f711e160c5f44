package io.github.sortprop.spring.internal.decision;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives each response a decider, which has the rules that its request met. */
public final class ResponseDeciderFactory {

    private final Supplier<RuleSet> inForce;
    private final RepeatListener listener;

    public ResponseDeciderFactory(Supplier<RuleSet> inForce, RepeatListener listener) {
        this.inForce = inForce;
        this.listener = listener;
    }

    /**
     * Returns null on an excluded path.
     *
     * @param decision the one about the request, where the adapter has it
     */
    public @Nullable ResponseDecider create(
            ReceivedRequest request, String contextPath, @Nullable RequestDecision decision) {
        DirectionRules rules = inForce.get().unlessMetBy(request, decision).responses();
        return rules.excludedPaths().contains(request, contextPath) ? null : new ResponseDecider(rules, listener);
    }
}
