package io.github.sortprop.spring.support;

import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.http.HeaderNormalizer;
import io.github.sortprop.spring.internal.decision.Direction;
import io.github.sortprop.spring.internal.decision.DirectionRules;
import io.github.sortprop.spring.internal.decision.ExcludedPaths;
import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.internal.decision.RequestDecider.RepeatListener;
import io.github.sortprop.spring.internal.decision.RuleSet;
import io.github.sortprop.spring.internal.decision.Sender;
import java.util.List;
import java.util.Set;

/** Deciders with the built-in rules, which report to nobody. */
public final class Deciders {

    private Deciders() {}

    public static RequestDecider create(boolean enforcing) {
        RuleSet rules = rules(enforcing);
        return new RequestDecider(() -> rules, new Deaf());
    }

    public static RuleSet rules(boolean enforcing) {
        PropertyDeduplicator deduplicator = PropertyDeduplicator.create();
        return new RuleSet(
                rules(Direction.REQUEST, enforcing, HeaderNormalizer.forRequests(deduplicator)),
                rules(Direction.RESPONSE, enforcing, HeaderNormalizer.forResponses(deduplicator)));
    }

    private static DirectionRules rules(Direction direction, boolean enforcing, HeaderNormalizer.Builder normalizer) {
        return new DirectionRules(direction, true, enforcing, normalizer.build(), Set.of(), new ExcludedPaths());
    }

    private static final class Deaf implements RepeatListener {
        @Override
        public void onRepeats(
                DirectionRules rules,
                List<HeaderEvent> events,
                Set<String> tooLate,
                Sender sender,
                HeaderLines lines) {}
    }
}
