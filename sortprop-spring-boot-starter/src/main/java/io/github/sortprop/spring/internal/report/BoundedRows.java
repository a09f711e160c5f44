package io.github.sortprop.spring.internal.report;

import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.spring.internal.decision.Sender;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The rows and the log's lines for one outcome of the names under one rule, which a client may choose at will.
 *
 * <p>The first names get a row and a warning each. After that, a new name leaves only its hash, so a flood of names that
 * come once displaces nothing. A name whose hash is still there has come again, and takes the row with the least credit.
 * Every row pays that much, so that none lives on old traffic. Such latecomers share one warning a minute, which is kept
 * for the one with the most credit.
 */
final class BoundedRows {

    static final int MAX_ROWS = 50;

    private static final int HASHES = 4096;
    private static final long WARNING_INTERVAL = TimeUnit.MINUTES.toNanos(1);

    /** What a repeat means for the log. */
    enum News {
        NONE,
        FIRST,
        /** The first of its kind, and it has taken the last free row. */
        FILLS_THE_ROWS
    }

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
    News add(RepeatedHeader repeat, Sender sender) {
        Kind kind = new Kind(repeat.lowerCaseName(), repeat.event().policy(), repeat.tooLate());
        Tally row = rows.get(kind);
        if (row != null) {
            return count(row, repeat, sender);
        }
        int[] hashes = hashesLeftOut;
        if (hashes == null || hasComeBefore(kind.name(), hashes)) {
            return open(kind, repeat, sender);
        }
        leftOut.increment();
        return News.NONE;
    }

    private static boolean hasComeBefore(String name, int[] hashes) {
        int hash = name.hashCode();
        int slot = (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(HASHES - 1);
        boolean found = hashes[slot] == hash;
        hashes[slot] = hash;
        return found;
    }

    private synchronized News open(Kind kind, RepeatedHeader repeat, Sender sender) {
        Tally raced = rows.get(kind);
        if (raced != null) {
            return count(raced, repeat, sender);
        }
        boolean full = rows.size() == MAX_ROWS;
        if (full) {
            evict();
        }
        Tally row = new Tally(repeat, sender, full);
        News news = count(row, repeat, sender);
        rows.put(kind, row);
        if (full || rows.size() < MAX_ROWS) {
            return news;
        }
        hashesLeftOut = new int[HASHES];
        return News.FILLS_THE_ROWS;
    }

    private void evict() {
        Map.Entry<Kind, Tally> weakest = Collections.min(
                rows.entrySet(),
                Map.Entry.comparingByValue(Comparator.comparingInt(Tally::credit)
                        .thenComparing(row -> row.lastSender().time())));
        int credit = weakest.getValue().credit();
        rows.remove(weakest.getKey());
        leftOut.add(weakest.getValue().count());
        rows.values().forEach(row -> row.charge(credit));
    }

    private News count(Tally row, RepeatedHeader repeat, Sender sender) {
        row.add(sender);
        AtomicBoolean logged = row.loggedIn(repeat);
        boolean due = !logged.get() && (!row.isLatecomer() || (hasWarning() && takeWarning(row, repeat)));
        return due && logged.compareAndSet(false, true) ? News.FIRST : News.NONE;
    }

    private boolean hasWarning() {
        return nanoTime.getAsLong() - nextWarning >= 0;
    }

    private synchronized boolean takeWarning(Tally row, RepeatedHeader repeat) {
        boolean taken = hasWarning()
                && rows.values().stream()
                        .filter(other ->
                                other.isLatecomer() && !other.loggedIn(repeat).get())
                        .noneMatch(other -> other.credit() > row.credit());
        if (taken) {
            nextWarning = nanoTime.getAsLong() + WARNING_INTERVAL;
        }
        return taken;
    }

    Collection<Tally> rows() {
        return rows.values();
    }

    /** How many repeats are in no row. Telling their names apart would take unbounded memory. */
    long leftOut() {
        return leftOut.sum();
    }
}
