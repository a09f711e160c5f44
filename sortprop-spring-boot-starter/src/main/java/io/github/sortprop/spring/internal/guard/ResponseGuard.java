package io.github.sortprop.spring.internal.guard;

import org.jspecify.annotations.Nullable;

/** Judges responses for every adapter. */
public final class ResponseGuard {

    private final Rules rules;
    private final Reporter reporter;

    public ResponseGuard(Rules rules, Reporter reporter) {
        this.rules = rules;
        this.reporter = reporter;
    }

    /** Returns null if the response to this request is to be left alone. */
    public @Nullable ResponseWatch watch(Incoming request) {
        return rules.exclude(request)
                ? null
                : new ResponseWatch(rules, event -> reporter.header(event, false, Sender.of(request)));
    }
}
