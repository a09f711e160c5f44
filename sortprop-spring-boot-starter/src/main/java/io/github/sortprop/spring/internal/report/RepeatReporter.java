package io.github.sortprop.spring.internal.report;

import static io.github.sortprop.spring.internal.Logs.LOG;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.http.HeaderOutcome;
import io.github.sortprop.spring.RepeatedHeadersEvent;
import io.github.sortprop.spring.internal.FailureLog;
import io.github.sortprop.spring.internal.decision.Direction;
import io.github.sortprop.spring.internal.decision.DirectionRules;
import io.github.sortprop.spring.internal.decision.RepeatListener;
import io.github.sortprop.spring.internal.decision.Sender;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.PayloadApplicationEvent;
import org.springframework.core.ResolvableType;

/**
 * Hands what the deciders find to the counter, the endpoint's rows, the log and the app's listeners. Whatever one of them
 * throws, the others still hear, and the request goes on.
 */
public final class RepeatReporter implements RepeatListener {

    private final RepeatStatistics statistics = new RepeatStatistics();
    private final Set<String> rulesHintedAt = ConcurrentHashMap.newKeySet();
    private final FailureLog failures = new FailureLog();
    private final EventCounter counter;
    private final ApplicationEventPublisher publisher;

    public RepeatReporter(EventCounter counter, ApplicationEventPublisher publisher) {
        this.counter = counter;
        this.publisher = publisher;
    }

    @Override
    public void onRepeats(
            DirectionRules rules, List<HeaderEvent> events, boolean bodyUnreadable, Sender sender, HeaderLines lines) {
        for (HeaderEvent event : events) {
            attempt("The meter registry", sender, () -> counter.count(rules, event));
            RepeatedHeader repeat =
                    new RepeatedHeader(rules, event, bodyUnreadable && event.outcome() == HeaderOutcome.REJECTED);
            BoundedRows.News news = statistics.add(repeat, sender);
            attempt("The log", sender, () -> log(repeat, sender, news));
        }
        if (rules.direction() == Direction.REQUEST) {
            RepeatedHeadersEvent event = new RepeatedHeadersEvent(
                    sender::method, sender::path, sender.peer(), rules.enforcing(), events, lines::groupedByName);
            attempt("A listener", sender, () -> publisher.publishEvent(new Published(publisher, event)));
        }
    }

    /** Once for each name or prefix in the settings, which a client cannot add to. */
    @Override
    public void onUnsplitComma(DirectionRules rules, String name, Sender sender) {
        String rule = rules.normalizer().ruleFor(name).label();
        if (!rulesHintedAt.contains(rule) && rulesHintedAt.add(rule)) {
            attempt("The log", sender, () -> LOG.info(RepeatMessages.unsplitComma(rules, name, sender)));
        }
    }

    RepeatStatistics statistics() {
        return statistics;
    }

    /** A row's first repeat is news. In enforce mode, what the user asked for is no warning, and a harmless repeat no news. */
    private static void log(RepeatedHeader repeat, Sender sender, BoundedRows.News news) {
        boolean first = news != BoundedRows.News.NONE;
        boolean informs = first && !repeat.isOnlyReported() && repeat.isAskedFor();
        boolean warns = first && !informs && (repeat.isOnlyReported() || !repeat.isHarmless());
        if (warns) {
            LOG.warn(RepeatMessages.of(repeat, sender));
        } else if (informs) {
            LOG.info(RepeatMessages.of(repeat, sender));
        } else if (LOG.isDebugEnabled()) {
            LOG.debug(RepeatMessages.of(repeat, sender));
        }
        if (warns && news == BoundedRows.News.FILLS_THE_ROWS) {
            LOG.warn(
                    "That makes %s warnings about %s repeats of %s headers that count as '%s', the last in %s. Further names of that kind are logged at DEBUG only, but those that keep coming share one warning a minute."
                            .formatted(
                                    BoundedRows.MAX_ROWS,
                                    repeat.isHarmless() ? "harmless" : "differing",
                                    repeat.rules().direction(),
                                    repeat.event().rule(),
                                    sender));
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
