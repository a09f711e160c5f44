package io.github.sortprop.spring.internal.report;

import static io.github.sortprop.spring.internal.settings.SettingValues.word;

import io.github.sortprop.http.HeaderOutcome;
import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.http.HeaderRule;
import io.github.sortprop.http.HeaderSyntax;
import io.github.sortprop.spring.internal.decision.Direction;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What to do about a repeat. The sender's fix comes first, then a setting that ends the warning, with its price. It never
 * proposes {@code preserve} for a credential or an identity, nor losing values in a gateway.
 */
final class Advice {

    /** The table cannot know an app's own credentials, so names are judged by their words too. */
    private static final Pattern SENSITIVE_NAME = Pattern.compile(
            "auth|token|key|secret|passw|credential|session|jwt|cert|signature|user|login|email|tenant|account|principal|identity|role|client|-ip$|forwarded",
            Pattern.CASE_INSENSITIVE);

    private static final Set<String> BROWSERS_REFUSE = Set.of("location", "content-disposition");
    private static final Set<String> BROWSERS_COMBINE =
            Set.of("content-security-policy", "content-security-policy-report-only", "permissions-policy");

    private final RepeatedHeader repeat;
    private final HeaderRule rule;
    private final Direction direction;

    private Advice(RepeatedHeader repeat) {
        this.repeat = repeat;
        rule = repeat.rule();
        direction = repeat.rules().direction();
    }

    /** Empty where a policy of the user's is enforced and refuses nothing. */
    static String on(RepeatedHeader repeat) {
        return repeat.isAskedFor() && !repeat.isOnlyReported() ? "" : new Advice(repeat).text();
    }

    private String text() {
        if (repeat.bodyUnreadable()) {
            return sendOne() + " Putting the path under " + direction.key("exclude-paths")
                    + " gives up every check there.";
        }
        if (repeat.event().rule().equals(direction == Direction.REQUEST ? "cookie" : "transfer-encoding")) {
            return direction == Direction.REQUEST
                    ? "No cookie is lost, and no setting changes this."
                    : "The server frames each response itself. Leave this header out when you relay another response.";
        }
        if (repeat.isHarmless()) {
            return "No value is lost. Nothing needs to change"
                    + (isSensitive() || repeat.isAskedFor() || isLength()
                            ? "."
                            : ", unless the reader needs each line: then " + preserve());
        }
        if (repeat.isAskedFor()) {
            return repeat.isFromCustomizer() ? "A HeaderRulesCustomizer asks for that." : "Your settings ask for that.";
        }
        return (isResponseHeader(BROWSERS_REFUSE) ? "Browsers refuse a response with different values. " : "")
                + sendOne() + " " + setting();
    }

    private String setting() {
        HeaderOutcome outcome = repeat.event().outcome();
        boolean gateway = repeat.rules().gateway();
        if (isLength()) {
            return "No setting changes this.";
        }
        if (outcome == HeaderOutcome.REJECTED || (gateway && rule.policy() == HeaderPolicy.REJECT)) {
            return gateway
                    ? "Only if the service behind checks it, " + put("collapse")
                            + ". That gives up this check: different values are forwarded."
                    : "Only if one hop is known to be right, " + choose()
                            + ". That gives up this check: the app may then act on a value that a proxy never looked at.";
        }
        if (isResponseHeader(BROWSERS_REFUSE)) {
            return gateway ? "A gateway cannot tell which one is right." : chooseInstead();
        }
        if (gateway || isResponseHeader(BROWSERS_COMBINE)) {
            return passOn();
        }
        if (outcome == HeaderOutcome.KEPT) {
            return chooseInstead() + " " + passOn();
        }
        if (rule.policy() == HeaderPolicy.REJECT || rule.policy() == HeaderPolicy.UNIQUE) {
            return "To accept the loss, " + put(word(rule.policy())) + ".";
        }
        if (isSensitive() || rule.syntax() != HeaderSyntax.LINE) {
            return "If one hop is known to be right, " + choose() + ", which drops the others.";
        }
        return "If each line is data, " + preserve();
    }

    private String sendOne() {
        return direction == Direction.REQUEST
                ? "Have the sender or the proxy send one value."
                : "Have the app or its filters set it once.";
    }

    private String choose() {
        return put("first") + " or " + direction.key("policies.last");
    }

    private String chooseInstead() {
        return "To choose one instead, " + choose() + ", which drops the others.";
    }

    private String passOn() {
        return "If different values are meant, " + put("collapse") + ", which passes them on.";
    }

    private String preserve() {
        return put("preserve") + ", which leaves all of its repeats in.";
    }

    /** A name may stand under one policy only, though a setting wins over a customizer. */
    private String put(String policy) {
        boolean listed = rule.origin() == HeaderRule.Origin.SETTINGS
                && !repeat.isFromCustomizer()
                && !rule.label().endsWith("*");
        return (listed ? "move it to " : "put it under ") + direction.key("policies." + policy);
    }

    private boolean isSensitive() {
        return rule.policy() == HeaderPolicy.REJECT
                || SENSITIVE_NAME.matcher(repeat.name()).find();
    }

    private boolean isLength() {
        return rule.label().equals("content-length");
    }

    private boolean isResponseHeader(Set<String> names) {
        return direction == Direction.RESPONSE && names.contains(repeat.name().toLowerCase(Locale.ROOT));
    }
}
