package io.github.sortprop.spring.internal.report;

import io.github.sortprop.spring.internal.decision.Sender;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.LongAdder;

/** One row: how often a kind of repeat has come, and from where last. */
final class Tally {

    private static final int MAX_CREDIT = 8;

    private final RepeatedHeader repeat;
    private final boolean latecomer;
    private final LongAdder count = new LongAdder();
    private final AtomicBoolean loggedAsEnforced = new AtomicBoolean();
    private final AtomicBoolean loggedAsReported = new AtomicBoolean();
    private volatile Sender lastSender;

    /** Each repeat earns one, and each row that is replaced costs some. A race may lose a step, which does no harm. */
    private volatile int credit;

    /** A latecomer has taken another row's place. */
    Tally(RepeatedHeader repeat, Sender sender, boolean latecomer) {
        this.repeat = repeat.shortened();
        this.latecomer = latecomer;
        lastSender = sender;
    }

    void add(Sender sender) {
        count.increment();
        lastSender = sender;
        int earned = credit + 1;
        if (earned <= MAX_CREDIT) {
            credit = earned;
        }
    }

    void charge(int amount) {
        int left = credit - amount;
        credit = Math.max(0, left);
    }

    /** What was only reported is news again once it is enforced. */
    AtomicBoolean loggedIn(RepeatedHeader now) {
        return now.isOnlyReported() ? loggedAsReported : loggedAsEnforced;
    }

    RepeatedHeader repeat() {
        return repeat;
    }

    boolean isLatecomer() {
        return latecomer;
    }

    long count() {
        return count.sum();
    }

    Sender lastSender() {
        return lastSender;
    }

    int credit() {
        return credit;
    }
}
