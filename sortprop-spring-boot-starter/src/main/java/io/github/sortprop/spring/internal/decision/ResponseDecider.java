package io.github.sortprop.spring.internal.decision;

import org.jspecify.annotations.Nullable;

/** Judges responses for every adapter. */
public final class ResponseDecider {

    private final DirectionRules rules;
    private final RepeatListener reporter;

    public ResponseDecider(DirectionRules rules, RepeatListener reporter) {
        this.rules = rules;
        this.reporter = reporter;
    }

    /** Returns null if the response to this request is to be left alone. */
    public @Nullable ResponseWatch watch(ReceivedRequest request) {
        return rules.exclude(request)
                ? null
                : new ResponseWatch(rules, event -> reporter.header(event, false, Sender.of(request)));
    }
}
