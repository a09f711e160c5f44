package io.github.sortprop.spring.internal.report;

import static io.github.sortprop.spring.internal.Logs.LOG;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.spring.RepeatedHeadersEvent;
import io.github.sortprop.spring.internal.FailureLog;
import io.github.sortprop.spring.internal.decision.Direction;
import io.github.sortprop.spring.internal.decision.DirectionRules;
import io.github.sortprop.spring.internal.decision.RepeatListener;
import io.github.sortprop.spring.internal.decision.Sender;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.PayloadApplicationEvent;
import org.springframework.core.ResolvableType;

/**
 * Hands what the deciders find to the counter, the endpoint's rows, the log and the app's listeners. Whatever one of them
 * throws, the others still hear, and the request goes on.
 */
public final class RepeatReporter implements RepeatListener {

    private final RepeatStatistics statistics = new RepeatStatistics();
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
            RepeatedHeader repeat = new RepeatedHeader(rules, event, tooLate.contains(event.name()));
            BoundedRows.News news = statistics.add(repeat, sender);
            attempt("The log", sender, () -> log(repeat, sender, news));
        }
        if (rules.direction() == Direction.REQUEST) {
            RepeatedHeadersEvent event = new RepeatedHeadersEvent(
                    sender::method, sender::path, sender.peer(), rules.enforcing(), events, lines::groupedByName);
            attempt("A listener", sender, () -> publisher.publishEvent(new Published(publisher, event)));
        }
    }

    RepeatStatistics statistics() {
        return statistics;
    }

    private static void log(RepeatedHeader repeat, Sender sender, BoundedRows.News news) {
        if (news == BoundedRows.News.NONE) {
            if (LOG.isDebugEnabled()) {
                LOG.debug(RepeatMessages.of(repeat, sender));
            }
            return;
        }
        Consumer<String> log = repeat.deservesWarning() ? LOG::warn : LOG::info;
        log.accept(RepeatMessages.of(repeat, sender));
        if (news == BoundedRows.News.FILLS_THE_ROWS) {
            log.accept(RepeatMessages.boundReached(repeat, sender));
        }
    }

    private void attempt(String who, Sender sender, Runnable report) {
        try {
            report.run();
        } catch (Throwable failure) {
            failures.warn(who + " failed on a repeat in " + sender + ". The request goes on.", failure);
        }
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
