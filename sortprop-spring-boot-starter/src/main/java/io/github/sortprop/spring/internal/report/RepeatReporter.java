package io.github.sortprop.spring.internal.report;

import static io.github.sortprop.spring.internal.Logs.LOG;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.http.HeaderOutcome;
import io.github.sortprop.spring.RepeatedHeadersEvent;
import io.github.sortprop.spring.internal.AppFailures;
import io.github.sortprop.spring.internal.decision.Direction;
import io.github.sortprop.spring.internal.decision.DirectionRules;
import io.github.sortprop.spring.internal.decision.RepeatListener;
import io.github.sortprop.spring.internal.decision.Sender;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.util.function.SingletonSupplier;

/** Hands what the deciders find to the counter, the endpoint's rows, the log and the app's listeners. */
public final class RepeatReporter implements RepeatListener {

    private final RepeatStatistics statistics = new RepeatStatistics();
    private final Set<String> rulesHintedAt = ConcurrentHashMap.newKeySet();
    private final BiConsumer<DirectionRules, HeaderEvent> counter;
    private final ApplicationEventPublisher publisher;
    private final SingletonSupplier<EventAudience> audience;

    /** The counter has a plain type, since this class loads without Micrometer. */
    public RepeatReporter(BiConsumer<DirectionRules, HeaderEvent> counter, ApplicationContext context) {
        this.counter = counter;
        publisher = context;
        audience = SingletonSupplier.of(() -> new EventAudience(context));
    }

    @Override
    public void onRepeats(
            DirectionRules rules, List<HeaderEvent> events, boolean bodyUnreadable, Sender sender, HeaderLines lines) {
        for (HeaderEvent event : events) {
            counter.accept(rules, event);
            RepeatedHeader repeat =
                    new RepeatedHeader(rules, event, bodyUnreadable && event.outcome() == HeaderOutcome.REJECTED);
            log(repeat, sender, statistics.add(repeat, sender));
        }
        if (rules.direction() == Direction.REQUEST && audience.obtain().exists()) {
            RepeatedHeadersEvent event = new RepeatedHeadersEvent(
                    sender.method(), sender.path(), sender.peer(), rules.enforcing(), events, lines.groupedByName());
            publish(event, lines);
        }
    }

    /** Once for each name or prefix in the settings, which a client cannot add to. */
    @Override
    public void onUnsplitComma(DirectionRules rules, String name, Sender sender) {
        String rule = rules.normalizer().ruleFor(name).label();
        if (!rulesHintedAt.contains(rule) && rulesHintedAt.add(rule)) {
            LOG.info(RepeatMessages.unsplitComma(rules, name, sender));
        }
    }

    RepeatStatistics statistics() {
        return statistics;
    }

    /** A row's first repeat is news. In enforce mode, what the user asked for is no warning, and a harmless repeat no news. */
    private static void log(RepeatedHeader repeat, Sender sender, int newRow) {
        boolean informs = newRow > 0 && !repeat.isOnlyReported() && repeat.isAskedFor();
        boolean warns = newRow > 0 && !informs && (repeat.isOnlyReported() || !repeat.isHarmless());
        if (warns) {
            LOG.warn(RepeatMessages.of(repeat, sender));
        } else if (informs) {
            LOG.info(RepeatMessages.of(repeat, sender));
        } else if (LOG.isDebugEnabled()) {
            LOG.debug(RepeatMessages.of(repeat, sender));
        }
        if (warns && newRow == RepeatStatistics.MAX_PER_BOUND) {
            LOG.warn(
                    "That makes %s warnings about %s repeats of %s headers that count as '%s', the last in %s. Further names of that kind are logged at DEBUG only."
                            .formatted(
                                    newRow,
                                    repeat.isHarmless() ? "harmless" : "differing",
                                    repeat.rules().direction(),
                                    repeat.event().rule(),
                                    sender));
        }
    }

    private void publish(RepeatedHeadersEvent event, HeaderLines received) {
        try {
            publisher.publishEvent(event);
        } catch (Throwable failure) {
            AppFailures.log("A listener failed on " + event + ". The request goes on.", failure, received);
        }
    }
}
