package io.github.sortprop.spring.internal.report;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderOutcome;
import io.github.sortprop.spring.internal.decision.Direction;
import io.github.sortprop.spring.internal.decision.Sender;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;

/**
 * Remembers each kind of repeat, within bounds. Each rule has its own, so that a flood of unknown names hides no known
 * one, and harmless repeats have another, so that they hide no loss. Only the first repeat of a kind takes a lock.
 */
final class RepeatStatistics {

    static final int MAX_PER_BOUND = 50;

    record Tally(RepeatedHeader repeat, LongAdder count, AtomicReference<Sender> lastSender) {}

    private record Bound(Direction direction, String rule, boolean harmless) {}

    private record Kind(Direction direction, String name, HeaderOutcome outcome, boolean bodyUnreadable) {}

    private final Map<Kind, Tally> tallies = new ConcurrentHashMap<>();
    private final Map<Bound, Integer> taken = new ConcurrentHashMap<>();
    private final LongAdder leftOut = new LongAdder();

    /** For a repeat of a new kind, returns how many its bound now holds. Returns 0 for any other. */
    int add(RepeatedHeader repeat, Sender sender) {
        Direction direction = repeat.rules().direction();
        Kind kind = new Kind(direction, repeat.lowerCaseName(), repeat.event().outcome(), repeat.bodyUnreadable());
        Tally tally = tallies.get(kind);
        int opened = 0;
        if (tally == null) {
            Bound bound = new Bound(direction, repeat.event().rule(), repeat.isHarmless());
            opened = taken.getOrDefault(bound, 0) < MAX_PER_BOUND ? open(kind, bound, repeat, sender) : 0;
            tally = tallies.get(kind);
        }
        if (tally == null) {
            leftOut.increment();
        } else {
            tally.count.increment();
            tally.lastSender.lazySet(sender);
        }
        return opened;
    }

    private synchronized int open(Kind kind, Bound bound, RepeatedHeader repeat, Sender sender) {
        if (tallies.containsKey(kind) || taken.getOrDefault(bound, 0) == MAX_PER_BOUND) {
            return 0;
        }
        // A name can be as long as the server allows, so only its short form is kept.
        HeaderEvent event = repeat.event();
        RepeatedHeader kept = new RepeatedHeader(
                repeat.rules(),
                new HeaderEvent(repeat.shortName(), event.rule(), event.policy(), event.outcome()),
                repeat.bodyUnreadable());
        tallies.put(kind, new Tally(kept, new LongAdder(), new AtomicReference<>(sender)));
        return taken.merge(bound, 1, Integer::sum);
    }

    Collection<Tally> tallies() {
        return tallies.values();
    }

    /** How many repeats found no row. Telling their names apart would take unbounded memory. */
    long leftOut() {
        return leftOut.sum();
    }
}
