package io.github.sortprop.spring.internal.report;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderOutcome;
import io.github.sortprop.spring.internal.decision.Lines;
import io.github.sortprop.spring.internal.decision.Sender;
import io.github.sortprop.spring.internal.settings.Direction;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;

/**
 * Remembers each kind of repeat, within bounds. Each rule has its own, so that a flood of unknown names hides no known
 * one, and harmless repeats have another, so that they hide no loss.
 */
final class RepeatStatistics {

    static final int MAX_PER_BOUND = 50;

    record Row(RepeatedHeader repeat, long count, Instant lastSeen, Sender lastSender) {}

    private record Bound(Direction direction, String rule, boolean harmless) {}

    private record Kind(String name, HeaderOutcome outcome, boolean bodyUnreadable) {}

    private final Map<Bound, Map<Kind, Row>> rows = new ConcurrentHashMap<>();
    private final LongAdder leftOut = new LongAdder();

    /** For a repeat of a new kind, returns how many its bound now holds. Returns 0 for any other. */
    int add(RepeatedHeader seen, Sender sender) {
        HeaderEvent event = seen.event();
        String name = seen.name();
        Kind kind = new Kind(Lines.lower(name), event.outcome(), seen.bodyUnreadable());
        // A name can be as long as the server allows, so only its short form is kept.
        RepeatedHeader repeat = new RepeatedHeader(
                seen.direction(),
                new HeaderEvent(name, event.rule(), event.policy(), event.outcome()),
                seen.bodyUnreadable());
        Instant now = Instant.now();
        Map<Kind, Row> known = rows.computeIfAbsent(
                new Bound(seen.direction(), event.rule(), seen.isHarmless()), bound -> new HashMap<>());
        synchronized (known) {
            Row earlier = known.get(kind);
            if (earlier == null && known.size() == MAX_PER_BOUND) {
                leftOut.increment();
                return 0;
            }
            known.put(kind, new Row(repeat, earlier == null ? 1 : earlier.count + 1, now, sender));
            return earlier == null ? known.size() : 0;
        }
    }

    List<Row> rows() {
        List<Row> all = new ArrayList<>();
        for (Map<Kind, Row> known : rows.values()) {
            synchronized (known) {
                all.addAll(known.values());
            }
        }
        return all;
    }

    /** How many repeats found no row. Telling their names apart would take unbounded memory. */
    long leftOut() {
        return leftOut.sum();
    }
}
