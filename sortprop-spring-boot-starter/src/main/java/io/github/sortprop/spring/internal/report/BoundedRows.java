package io.github.sortprop.spring.internal.report;

import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.spring.internal.decision.Sender;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows and the log's lines for one outcome of the names under one rule, which a client may choose at will.
 *
 * <p>The first names get a row and a warning each. After that, a new name leaves only its hash, so a flood of names that
 * come once displaces nothing. A name whose hash is still there has come again, and takes the row with the least credit.
 * Each repeat earns its row one, and every row pays what the replaced one had, so that none lives on old traffic. Such
 * latecomers share one warning a minute, which is kept for the one with the most credit.
 */
final class BoundedRows {

    static final int MAX_ROWS = 50;

    private static final int MAX_CREDIT = 8;
    private static final int HASHES = 4096;
    private static final long WARNING_INTERVAL = TimeUnit.MINUTES.toNanos(1);

    /** What a repeat means for the log. */
    enum News {
        NONE,
        FIRST,
        /** The first of its kind, and it has taken the last free row. */
        FILLS_THE_ROWS
    }

    /** A row at one moment, since its count may grow while the rows are sorted. */
    record Snapshot(RepeatedHeader repeat, long count, Sender lastSender) {}

    private record Kind(String name, HeaderPolicy policy, boolean tooLate) {}

    private final Map<Kind, Tally> rows = new ConcurrentHashMap<>();
    private final LongAdder leftOut = new LongAdder();
    private final LongSupplier nanoTime;

    /** Made when the rows are full. Threads race on its slots, which at worst delays a name. */
    private volatile int @Nullable [] hashesLeftOut;

    private volatile long nextWarning;

    BoundedRows(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
        nextWarning = nanoTime.getAsLong();
    }

    /** Takes a lock only to open a row, or to hand out a latecomer's warning. */
    News add(RepeatedHeader repeat, Sender sender, boolean enforced) {
        Kind kind = new Kind(
                repeat.event().name().toLowerCase(Locale.ROOT), repeat.event().policy(), repeat.tooLate());
        Tally row = rows.get(kind);
        int[] hashes = hashesLeftOut;
        if (row == null && hashes != null && !hasComeBefore(kind.name(), hashes)) {
            leftOut.increment();
            return News.NONE;
        }
        return row == null ? open(kind, repeat, sender, enforced) : count(row, sender, enforced);
    }

    private static boolean hasComeBefore(String name, int[] hashes) {
        int hash = name.hashCode();
        int slot = (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(HASHES - 1);
        boolean found = hashes[slot] == hash;
        hashes[slot] = hash;
        return found;
    }

    private synchronized News open(Kind kind, RepeatedHeader repeat, Sender sender, boolean enforced) {
        boolean full = rows.size() == MAX_ROWS;
        if (full && !rows.containsKey(kind)) {
            evict();
        }
        News news = count(rows.computeIfAbsent(kind, key -> new Tally(repeat, sender, full)), sender, enforced);
        if (full || rows.size() < MAX_ROWS) {
            return news;
        }
        hashesLeftOut = new int[HASHES];
        return News.FILLS_THE_ROWS;
    }

    private void evict() {
        Comparator<Tally> byCredit = Comparator.comparingInt(row -> row.credit);
        Tally weakest = Collections.min(rows.values(), byCredit.thenComparing(row -> row.lastSender.time()));
        int credit = weakest.credit;
        rows.values().remove(weakest);
        leftOut.add(weakest.count.sum());
        rows.values().forEach(row -> row.earn(-credit));
    }

    private News count(Tally row, Sender sender, boolean enforced) {
        row.count.increment();
        row.lastSender = sender;
        row.earn(1);
        AtomicBoolean logged = row.logged(enforced);
        boolean due = !logged.get() && (!row.latecomer || (hasWarning() && takeWarning(row, enforced)));
        return due && logged.compareAndSet(false, true) ? News.FIRST : News.NONE;
    }

    private boolean hasWarning() {
        return nanoTime.getAsLong() - nextWarning >= 0;
    }

    private synchronized boolean takeWarning(Tally row, boolean enforced) {
        boolean taken = hasWarning()
                && rows.values().stream()
                        .filter(other ->
                                other.latecomer && !other.logged(enforced).get())
                        .noneMatch(other -> other.credit > row.credit);
        if (taken) {
            nextWarning = nanoTime.getAsLong() + WARNING_INTERVAL;
        }
        return taken;
    }

    Stream<Snapshot> rows() {
        return rows.values().stream().map(row -> new Snapshot(row.repeat, row.count.sum(), row.lastSender));
    }

    /** How many repeats are in no row. Telling their names apart would take unbounded memory. */
    long leftOut() {
        return leftOut.sum();
    }

    private static final class Tally {
        private final RepeatedHeader repeat;
        private final boolean latecomer;
        private final LongAdder count = new LongAdder();
        private final AtomicBoolean loggedAsEnforced = new AtomicBoolean();
        private final AtomicBoolean loggedAsReported = new AtomicBoolean();
        private volatile Sender lastSender;
        private volatile int credit;

        Tally(RepeatedHeader repeat, Sender sender, boolean latecomer) {
            this.repeat = repeat;
            this.latecomer = latecomer;
            lastSender = sender;
        }

        /** A race may lose a step, which does no harm. */
        void earn(int amount) {
            int earned = Math.max(0, Math.min(credit + amount, MAX_CREDIT));
            credit = earned;
        }

        /** What was only reported is news again once it is enforced. */
        AtomicBoolean logged(boolean enforced) {
            return enforced ? loggedAsEnforced : loggedAsReported;
        }
    }
}
