package io.github.sortprop.spring.internal.decision;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules of both directions. A refresh replaces the whole set, and a request keeps the one that it met first. */
public record RuleSet(DirectionRules requests, DirectionRules responses) {

    public DirectionRules of(Direction direction) {
        return direction == Direction.REQUEST ? requests : responses;
    }

    public List<DirectionRules> enabledDirections() {
        return Stream.of(requests, responses).filter(DirectionRules::enabled).toList();
    }

    /** This set, unless the request has met an older one. */
    RuleSet unlessMetBy(ReceivedRequest request, @Nullable RequestDecision earlier) {
        if (earlier != null) {
            return earlier.rules();
        }
        return requests.enabled() && responses.enabled() ? request.keepRules(this) : this;
    }
}
