package io.github.sortprop.spring.internal.report;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderOutcome;
import io.github.sortprop.http.HeaderRule;
import io.github.sortprop.spring.internal.decision.DirectionRules;
import io.github.sortprop.spring.internal.decision.RuleSet;
import io.github.sortprop.spring.internal.decision.Sender;
import java.util.Locale;
import java.util.Optional;

/**
 * One kind of repeat: what a warning and a row of the endpoint are about.
 *
 * @param tooLate whether the server has read the header as it came
 */
record RepeatedHeader(DirectionRules rules, HeaderEvent event, boolean tooLate) {

    private static final int MAX_NAME_LENGTH = 100;

    /** Clients choose the names that match a prefix or no rule. */
    String name() {
        return Sender.printable(event.name(), MAX_NAME_LENGTH);
    }

    HeaderRule rule() {
        return rules.normalizer().ruleFor(event.name());
    }

    /** Whether a request failed, a rule missed the server, or a value was lost that nobody had named. */
    boolean deservesWarning() {
        return tooLate
                || event.outcome() == HeaderOutcome.REJECTED
                || (event.outcome() == HeaderOutcome.DROPPED && rule().origin() == HeaderRule.Origin.DEFAULT);
    }

    boolean isFromCustomizer() {
        return rules.isFromCustomizer(rule());
    }

    /** The same under the rules in force, or nothing if a refresh has given its name another rule. */
    Optional<RepeatedHeader> under(RuleSet inForce) {
        RepeatedHeader now = new RepeatedHeader(inForce.of(rules.direction()), event, tooLate);
        boolean same = now.rule().policy() == rule().policy()
                && now.rule().label().equals(rule().label())
                && (event.outcome() != HeaderOutcome.SUSPECTED || now.rule().syntax() == rule().syntax());
        return same ? Optional.of(now) : Optional.empty();
    }

    /** For keeping, since a name can be as long as the server allows. */
    RepeatedHeader shortened() {
        return new RepeatedHeader(
                rules, new HeaderEvent(shortName(), event.rule(), event.policy(), event.outcome()), tooLate);
    }

    /** As much of the name as {@link #name()} can show, at no cost for an ordinary one. */
    private String shortName() {
        return event.name().substring(0, Math.min(event.name().length(), MAX_NAME_LENGTH + 1));
    }

    /** A listed name's rule has it in lower case already. */
    String lowerCaseName() {
        return event.rule().equalsIgnoreCase(shortName())
                ? event.rule()
                : shortName().toLowerCase(Locale.ROOT);
    }

    boolean isOnlyReported() {
        return !rules.enforcing();
    }
}
