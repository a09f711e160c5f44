package io.github.sortprop.spring.support;

import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.http.HeaderNormalizer;
import io.github.sortprop.spring.internal.decision.Direction;
import io.github.sortprop.spring.internal.decision.DirectionRules;
import io.github.sortprop.spring.internal.decision.ExcludedPaths;
import io.github.sortprop.spring.internal.decision.RepeatListener;
import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.internal.decision.ResponseDecider;
import io.github.sortprop.spring.internal.decision.Sender;
import java.util.List;

/** Deciders with the built-in rules, which report to nobody. */
public final class Deciders {

    private Deciders() {}

    public static RequestDecider forRequests() {
        HeaderNormalizer normalizer =
                HeaderNormalizer.forRequests(PropertyDeduplicator.create()).build();
        DirectionRules rules =
                new DirectionRules(Direction.REQUEST, true, true, false, normalizer, new ExcludedPaths());
        return new RequestDecider(() -> rules, new Deaf());
    }

    public static ResponseDecider forResponses(boolean enforcing) {
        HeaderNormalizer normalizer =
                HeaderNormalizer.forResponses(PropertyDeduplicator.create()).build();
        DirectionRules rules =
                new DirectionRules(Direction.RESPONSE, true, enforcing, false, normalizer, new ExcludedPaths());
        return new ResponseDecider(() -> rules, new Deaf());
    }

    private static final class Deaf implements RepeatListener {
        @Override
        public void onRepeats(
                DirectionRules rules,
                List<HeaderEvent> events,
                boolean bodyUnreadable,
                Sender sender,
                HeaderLines lines) {}

        @Override
        public void onUnsplitComma(DirectionRules rules, String name, Sender sender) {}
    }
}
