package io.github.sortprop.spring.internal.report;

import static io.github.sortprop.spring.internal.Logs.word;

import io.github.sortprop.spring.internal.decision.Sender;

/** Words the log's lines about requests and responses. */
final class RepeatMessages {

    private RepeatMessages() {}

    static String of(RepeatedHeader repeat, Sender sender) {
        return whatHappened(repeat) + " in " + sender + ". " + Advice.on(repeat);
    }

    static String boundReached(RepeatedHeader repeat, Sender sender) {
        return "That makes %s lines about %s headers that count as '%s' and were %s, the last in %s. Further names of that kind are logged at DEBUG only, but those that keep coming share one line a minute."
                .formatted(
                        BoundedRows.MAX_ROWS,
                        repeat.rules().direction(),
                        repeat.event().rule(),
                        word(repeat.event().outcome()),
                        sender);
    }

    private static String whatHappened(RepeatedHeader repeat) {
        if (repeat.tooLate()) {
            return "The server read an uncorrected repeat of request header %s (policy %s)"
                    .formatted(repeat.name(), word(repeat.event().policy()));
        }
        String action = switch (repeat.event().outcome()) {
            case COLLAPSED -> tense(repeat, "Collapsed", "collapse") + " equal values";
            case MERGED -> tense(repeat, "Merged", "merge") + " the values";
            case DROPPED -> tense(repeat, "Dropped", "drop") + " a different value";
            case KEPT -> tense(repeat, "Kept", "keep") + " different values";
            case REJECTED -> tense(repeat, "Refused", "refuse") + " a request with different values";
            case SUSPECTED -> tense(repeat, "Left", "leave") + " what may be a repeat";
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
