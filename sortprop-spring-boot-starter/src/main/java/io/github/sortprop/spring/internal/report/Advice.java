package io.github.sortprop.spring.internal.report;

import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.http.HeaderRule;
import io.github.sortprop.http.HeaderSyntax;
import io.github.sortprop.spring.internal.decision.Direction;
import io.github.sortprop.spring.internal.decision.DirectionRules;

/**
 * What to do about a repeat, by its outcome and its rule. The sender's fix comes first, then a setting with the condition
 * under which it is safe. No name tells whether a header is a credential, so {@code preserve} is never proposed.
 */
record Advice(RepeatedHeader repeat, DirectionRules rules, HeaderRule rule) {

    private static final String NOTHING_LOST = "No value is lost, so nothing needs to change.";

    static String on(RepeatedHeader repeat, DirectionRules inForce) {
        HeaderRule rule = inForce.normalizer().ruleFor(repeat.event().name());
        return new Advice(repeat, inForce, rule).text();
    }

    private String text() {
        return switch (repeat.event().outcome()) {
            case COLLAPSED ->
                repeat.event().rule().equals("transfer-encoding")
                        ? "The server frames each response itself. Leave this header out when you relay another response."
                        : NOTHING_LOST;
            case MERGED -> NOTHING_LOST;
            // It proposes no choice, since a proxy's hops must be chosen together.
            case KEPT -> sendOne() + ", unless different ones are meant.";
            case DROPPED -> onLoss();
            case REJECTED -> onRefusal();
            case SUSPECTED ->
                repeat.tooLate()
                        ? sendOne() + ". The server goes by its own copy of this header, which only a hook can correct."
                        : onSuspicion();
        };
    }

    private String onLoss() {
        if (rule.origin() == HeaderRule.Origin.SETTINGS) {
            return rules.isFromCustomizer(rule)
                    ? "A HeaderRulesCustomizer asks for that."
                    : "Your settings ask for that.";
        }
        return sendOne() + ". If different values are meant, " + put("collapse") + ", which passes them on.";
    }

    private String onRefusal() {
        return sendOne()
                + ". Only if the right value always has the same place, as one that your own proxy adds does, "
                + put("first") + " or " + rules.key("policies.last") + ", which gives up this check.";
    }

    /** Listing a name under collapse must neither weaken its policy nor be what the user has done already. */
    private String onSuspicion() {
        boolean collapseHelps = rule.policy() == HeaderPolicy.PRESERVE
                || (rule.policy() == HeaderPolicy.COLLAPSE
                        && rule.syntax() == HeaderSyntax.LINE
                        && rule.origin() != HeaderRule.Origin.SETTINGS);
        return sendOne() + ", if it is a repeat. "
                + (collapseHelps
                        ? "Or, if equal values never mean more than one does, " + put("collapse") + "."
                        : "Or, only if no value can hold a comma, put it under " + rules.key("comma-free") + ".");
    }

    private String sendOne() {
        return rules.direction() == Direction.REQUEST
                ? "Have the sender or the proxy send one value"
                : "Have the app or its filters set one value";
    }

    /** A name may stand under one policy only, though a setting wins over a customizer. */
    private String put(String policy) {
        boolean listed = rule.origin() == HeaderRule.Origin.SETTINGS
                && !rules.isFromCustomizer(rule)
                && !rule.label().endsWith("*");
        return (listed ? "move it to " : "put it under ") + rules.key("policies." + policy);
    }
}
