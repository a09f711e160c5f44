package io.github.sortprop.spring.internal.report;

import static io.github.sortprop.spring.internal.Logs.LOG;

import io.github.sortprop.Property;
import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.spring.RepeatedHeadersEvent;
import io.github.sortprop.spring.internal.AppFailures;
import io.github.sortprop.spring.internal.decision.RepeatListener;
import io.github.sortprop.spring.internal.decision.Sender;
import io.github.sortprop.spring.internal.settings.Direction;
import java.util.List;
import org.springframework.context.ApplicationEventPublisher;

/** Hands what the guards find to the counter, the endpoint's rows, the log and the app's listeners. */
public final class RepeatReporter {

    private final RepeatStatistics sightings = new RepeatStatistics();
    private final EventCounter counter;
    private final ApplicationEventPublisher publisher;

    public RepeatReporter(EventCounter counter, ApplicationEventPublisher publisher) {
        this.counter = counter;
        this.publisher = publisher;
    }

    public RepeatListener on(Direction direction) {
        return new RepeatListener() {
            @Override
            public void header(HeaderEvent event, boolean bodyUnreadable, Sender sender) {
                counter.count(direction, event);
                RepeatedHeader repeat = new RepeatedHeader(direction, event, bodyUnreadable);
                log(repeat, sender, sightings.add(repeat, sender));
            }

            @Override
            public void request(List<HeaderEvent> events, List<Property> received, Sender sender) {
                publish(new RepeatedHeadersEvent(
                        sender.method(), sender.path(), sender.peer(), direction.enforcing(), events, received));
            }
        };
    }

    RepeatStatistics sightings() {
        return sightings;
    }

    /** Warns once for each row, but of a harmless one only in report mode. */
    private static void log(RepeatedHeader repeat, Sender sender, int newRow) {
        boolean warns = newRow > 0 && (repeat.isOnlyReported() || !repeat.isHarmless());
        if (warns) {
            LOG.warn(message(repeat, sender));
        } else if (LOG.isDebugEnabled()) {
            LOG.debug(message(repeat, sender));
        }
        if (warns && newRow == RepeatStatistics.MAX_PER_BOUND) {
            LOG.warn(
                    "That makes %s warnings about %s repeats of %s headers that count as '%s', the last in %s. Further names of that kind are logged at DEBUG only."
                            .formatted(
                                    newRow,
                                    repeat.isHarmless() ? "harmless" : "differing",
                                    repeat.direction().name(),
                                    repeat.event().rule(),
                                    sender));
        }
    }

    private static String message(RepeatedHeader repeat, Sender sender) {
        return RepeatMessages.whatHappened(repeat) + " in " + sender + ". " + RepeatMessages.advice(repeat);
    }

    private void publish(RepeatedHeadersEvent event) {
        try {
            publisher.publishEvent(event);
        } catch (Throwable failure) {
            AppFailures.log("A listener failed on " + event + ". The request goes on.", failure, event.received());
        }
    }
}
