package io.github.sortprop.spring.internal.report;

import static io.github.sortprop.spring.internal.settings.SettingValues.word;

import io.github.sortprop.spring.internal.decision.DirectionRules;
import io.github.sortprop.spring.internal.decision.Sender;

/** Words the log's lines about requests and responses. */
final class RepeatMessages {

    private RepeatMessages() {}

    static String of(RepeatedHeader repeat, Sender sender) {
        return (whatHappened(repeat) + " in " + sender + ". " + Advice.on(repeat)).strip();
    }

    static String unsplitComma(DirectionRules rules, String name, Sender sender) {
        return "Request header %s (policy %s) has a comma in %s, and counts as one value. If a proxy joins its lines, and no value holds a comma, put it under %s."
                .formatted(
                        RepeatedHeader.printable(name),
                        word(rules.normalizer().policyFor(name)),
                        sender,
                        rules.direction().key("comma-free"));
    }

    private static String whatHappened(RepeatedHeader repeat) {
        if (repeat.bodyUnreadable()) {
            return tense(repeat, "Refused", "refuse")
                    + " a request whose body cannot be read behind its repeated Content-Type";
        }
        String action = switch (repeat.event().outcome()) {
            case COLLAPSED -> tense(repeat, "Collapsed", "collapse") + " equal values";
            case MERGED -> tense(repeat, "Merged", "merge") + " the values";
            case DROPPED -> tense(repeat, "Dropped", "drop") + " a different value";
            case KEPT -> tense(repeat, "Kept", "keep") + " different values";
            case REJECTED -> tense(repeat, "Refused", "refuse") + " a request with different values";
        };
        return "%s of %s header %s (policy %s)"
                .formatted(
                        action,
                        repeat.rules().direction(),
                        repeat.name(),
                        word(repeat.event().policy()));
    }

    private static String tense(RepeatedHeader repeat, String done, String verb) {
        return repeat.isOnlyReported() ? "Would " + verb : done;
    }
}
