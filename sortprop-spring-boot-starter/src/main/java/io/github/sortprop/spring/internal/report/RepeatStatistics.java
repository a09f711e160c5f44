package io.github.sortprop.spring.internal.report;

import io.github.sortprop.http.HeaderOutcome;
import io.github.sortprop.spring.internal.decision.Direction;
import io.github.sortprop.spring.internal.decision.Sender;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Remembers each kind of repeat, within bounds. Each rule has its own for each outcome, so that a flood of unknown names
 * hides no known one, and harmless repeats hide no loss.
 */
final class RepeatStatistics {

    private record Bound(Direction direction, String rule, HeaderOutcome outcome) {}

    private final Map<Bound, BoundedRows> bounds = new ConcurrentHashMap<>();

    BoundedRows.News add(RepeatedHeader repeat, Sender sender) {
        Bound bound = new Bound(
                repeat.rules().direction(),
                repeat.event().rule(),
                repeat.event().outcome());
        // A plain read first, since computeIfAbsent may lock even where the key is present.
        BoundedRows rows = bounds.get(bound);
        if (rows == null) {
            rows = bounds.computeIfAbsent(bound, key -> new BoundedRows(System::nanoTime));
        }
        return rows.add(repeat, sender);
    }

    Stream<Tally> rows() {
        return bounds.values().stream().flatMap(bound -> bound.rows().stream());
    }

    long leftOut() {
        return bounds.values().stream().mapToLong(BoundedRows::leftOut).sum();
    }
}
