package io.github.sortprop.spring.internal.report;

import static io.github.sortprop.spring.internal.Logs.LOG;

import io.github.sortprop.Property;
import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.http.HeaderOutcome;
import io.github.sortprop.spring.RepeatedHeadersEvent;
import io.github.sortprop.spring.internal.FailureLog;
import io.github.sortprop.spring.internal.decision.Direction;
import io.github.sortprop.spring.internal.decision.DirectionRules;
import io.github.sortprop.spring.internal.decision.RequestDecider.RepeatListener;
import io.github.sortprop.spring.internal.decision.Sender;
import java.util.AbstractList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.PayloadApplicationEvent;
import org.springframework.core.ResolvableType;
import org.springframework.util.function.SingletonSupplier;

/**
 * Hands what the deciders find to the counter, the endpoint's rows, the log and the app's listeners. Whatever one of them
 * throws, the others still hear, and the request goes on.
 */
public final class RepeatReporter implements RepeatListener {

    /** Loads without Micrometer. It is no {@code BiConsumer}, which Spring Cloud Function would take for the app's function. */
    public interface EventCounter {
        void count(DirectionRules rules, HeaderEvent event);
    }

    /** Each has its own rows, so that a flood of unknown names hides no known one, and harmless repeats hide no loss. */
    private record Bound(Direction direction, String rule, HeaderOutcome outcome) {}

    private final Map<Bound, BoundedRows> rows = new ConcurrentHashMap<>();
    private final FailureLog failures = new FailureLog();
    private final EventCounter counter;
    private final ApplicationEventPublisher publisher;

    public RepeatReporter(EventCounter counter, ApplicationEventPublisher publisher) {
        this.counter = counter;
        this.publisher = publisher;
    }

    @Override
    public void onRepeats(
            DirectionRules rules, List<HeaderEvent> events, Set<String> tooLate, Sender sender, HeaderLines lines) {
        for (HeaderEvent event : events) {
            attempt("The meter registry", sender, () -> counter.count(rules, event));
            RepeatedHeader repeat = RepeatedHeader.of(rules, event, tooLate.contains(event.name()));
            BoundedRows.News news = rowsOf(new Bound(rules.direction(), event.rule(), event.outcome()))
                    .add(repeat, sender, rules.enforcing());
            attempt("The log", sender, () -> log(repeat, rules, sender, news));
        }
        if (rules.direction() == Direction.REQUEST) {
            RepeatedHeadersEvent event = new RepeatedHeadersEvent(
                    sender.method(), sender.path(), sender.peer(), rules.enforcing(), events, grouped(lines));
            attempt("A listener", sender, () -> publisher.publishEvent(new Published(publisher, event)));
        }
    }

    Collection<BoundedRows> rows() {
        return rows.values();
    }

    private BoundedRows rowsOf(Bound bound) {
        // A plain read first, since computeIfAbsent may lock even where the key is present.
        BoundedRows known = rows.get(bound);
        return known != null ? known : rows.computeIfAbsent(bound, key -> new BoundedRows(System::nanoTime));
    }

    private static void log(RepeatedHeader repeat, DirectionRules rules, Sender sender, BoundedRows.News news) {
        if (news == BoundedRows.News.NONE && !LOG.isDebugEnabled()) {
            return;
        }
        Consumer<String> log =
                news == BoundedRows.News.NONE ? LOG::debug : repeat.deservesWarning() ? LOG::warn : LOG::info;
        String bound = news == BoundedRows.News.FILLS_THE_ROWS
                ? " That makes " + BoundedRows.MAX_ROWS
                        + " such lines. Further names of that kind are logged at DEBUG only, but those that keep coming share one line a minute."
                : "";
        log.accept(repeat.whatHappened(rules.enforcing()) + " in " + sender + ". " + Advice.on(repeat, rules) + bound);
    }

    private void attempt(String who, Sender sender, Runnable report) {
        try {
            report.run();
        } catch (Throwable failure) {
            failures.warn(who + " failed on a repeat in " + sender + ". The request goes on.", failure);
        }
    }

    /** Few listeners ask for the lines, so they become a list only then. */
    private static List<Property> grouped(HeaderLines lines) {
        SingletonSupplier<List<Property>> grouped = SingletonSupplier.of(lines::groupedByName);
        return new AbstractList<>() {
            @Override
            public Property get(int index) {
                return grouped.obtain().get(index);
            }

            @Override
            public int size() {
                return lines.size();
            }
        };
    }

    /** As Spring would wrap the payload, but without working out its generic type anew for each request. */
    private static final class Published extends PayloadApplicationEvent<RepeatedHeadersEvent> {
        private static final long serialVersionUID = 1L;
        private static final ResolvableType PAYLOAD = ResolvableType.forClass(RepeatedHeadersEvent.class);
        private static final ResolvableType TYPE =
                ResolvableType.forClassWithGenerics(PayloadApplicationEvent.class, PAYLOAD);

        Published(Object source, RepeatedHeadersEvent payload) {
            super(source, payload, PAYLOAD);
        }

        @Override
        public ResolvableType getResolvableType() {
            return TYPE;
        }
    }
}
