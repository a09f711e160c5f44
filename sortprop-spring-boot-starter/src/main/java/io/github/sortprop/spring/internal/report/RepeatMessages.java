package io.github.sortprop.spring.internal.report;

import static io.github.sortprop.spring.internal.settings.Direction.word;

import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.spring.internal.settings.Direction;

/** Says what happened to a repeat, and what to do about it. The sender's fix comes first, and a setting with its price. */
final class RepeatMessages {

    private RepeatMessages() {}

    static String whatHappened(RepeatedHeader repeat) {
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
                        repeat.direction().name(),
                        repeat.name(),
                        word(repeat.event().policy()));
    }

    static String advice(RepeatedHeader repeat) {
        Direction direction = repeat.direction();
        boolean isRequest = direction.isForRequests();
        String sendOne =
                isRequest ? "Have the sender or the proxy send one value." : "Have the app or its filters set it once.";
        String choose = direction.key("policies.first") + " or " + direction.key("policies.last");
        String preserve = direction.key("policies.preserve");
        if (repeat.bodyUnreadable()) {
            return sendOne + " Putting the path under " + direction.key("exclude-paths")
                    + " gives up every check there.";
        }
        if (repeat.event().rule().equals(isRequest ? "cookie" : "transfer-encoding")) {
            return isRequest
                    ? "No cookie is lost, and no setting changes this."
                    : "The server frames each response itself. Leave this header out when you relay another response.";
        }
        return switch (repeat.event().outcome()) {
            case COLLAPSED, MERGED ->
                "No value is lost. Nothing needs to change"
                        + (repeat.event().policy() == HeaderPolicy.REJECT
                                ? "."
                                : ", unless the reader needs each line: then put it under " + preserve
                                        + ", which leaves all of its repeats in.");
            case DROPPED ->
                (direction.isListed(repeat.event().name()) ? "Your settings ask for that." : sendOne)
                        + " If each line is data, put it under " + preserve + ", which leaves all of its repeats in.";
            case KEPT -> sendOne + " To choose one instead, put it under " + choose + ", which drops the others.";
            case REJECTED ->
                sendOne + " Only if one hop is known to be right, put it under " + choose
                        + ". That gives up this check: the app may then act on a value that a proxy never looked at.";
        };
    }

    private static String tense(RepeatedHeader repeat, String done, String verb) {
        return repeat.isOnlyReported() ? "Would " + verb : done;
    }
}
