package io.github.sortprop.spring.internal.report;

import static io.github.sortprop.spring.internal.Logs.word;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderOutcome;
import io.github.sortprop.http.HeaderRule;
import io.github.sortprop.spring.internal.decision.Direction;
import io.github.sortprop.spring.internal.decision.DirectionRules;
import io.github.sortprop.spring.internal.decision.Sender;

/**
 * One kind of repeat: what a line of the log and a row of the endpoint are about. A row outlives a refresh, so this holds no
 * more than its own rule.
 *
 * @param tooLate whether the server has read the header as it came
 */
record RepeatedHeader(Direction direction, HeaderEvent event, HeaderRule rule, boolean tooLate) {

    static final int MAX_NAME_LENGTH = 100;

    /** A name can be as long as the server allows, so no more of it is kept than can be shown. */
    static RepeatedHeader of(DirectionRules rules, HeaderEvent event, boolean tooLate) {
        String name = event.name().substring(0, Math.min(event.name().length(), MAX_NAME_LENGTH + 1));
        HeaderEvent shortened = new HeaderEvent(name, event.rule(), event.policy(), event.outcome());
        HeaderRule rule = rules.normalizer().ruleFor(name);
        return new RepeatedHeader(rules.direction(), shortened, rule, tooLate);
    }

    /** Clients choose the names that match a prefix or no rule. */
    String name() {
        return Sender.printable(event.name(), MAX_NAME_LENGTH);
    }

    /** Whether a request failed, a rule missed the server, or a value was lost that nobody had named. */
    boolean deservesWarning() {
        return tooLate
                || event.outcome() == HeaderOutcome.REJECTED
                || (event.outcome() == HeaderOutcome.DROPPED && rule.origin() == HeaderRule.Origin.DEFAULT);
    }

    /** False if a refresh has given its name another rule. */
    boolean holdsUnder(DirectionRules inForce) {
        HeaderRule now = inForce.normalizer().ruleFor(event.name());
        return now.policy() == rule.policy()
                && now.label().equals(rule.label())
                && (event.outcome() != HeaderOutcome.SUSPECTED || now.syntax() == rule.syntax());
    }

    String whatHappened(boolean enforced) {
        String action = switch (event.outcome()) {
            case COLLAPSED -> (enforced ? "Collapsed" : "Would collapse") + " equal values";
            case MERGED -> (enforced ? "Merged" : "Would merge") + " the values";
            case DROPPED -> (enforced ? "Dropped" : "Would drop") + " a different value";
            case KEPT -> (enforced ? "Kept" : "Would keep") + " different values";
            case REJECTED -> (enforced ? "Refused" : "Would refuse") + " a request with different values";
            case SUSPECTED -> (enforced ? "Left" : "Would leave") + " what may be a repeat";
        };
        String subject = tooLate ? "The server read an uncorrected repeat" : action;
        return "%s of %s header %s (policy %s)".formatted(subject, direction, name(), word(event.policy()));
    }
}
