package io.github.sortprop.spring.internal.report;

import static io.github.sortprop.spring.internal.settings.Direction.word;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderOutcome;
import io.github.sortprop.spring.internal.settings.Direction;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;

/**
 * Counts events in the app's registry. It is no {@code MeterBinder}, since only Boot's metrics auto-configuration binds
 * those, and it looks the registry up late, since filters are created before most beans.
 */
public final class MicrometerEventCounter implements EventCounter, SmartInitializingSingleton {

    private final List<Direction> directions;
    private final ObjectProvider<MeterRegistry> provider;
    private volatile List<MeterRegistry> registries = List.of();

    public MicrometerEventCounter(List<Direction> directions, ObjectProvider<MeterRegistry> provider) {
        this.directions = directions;
        this.provider = provider;
    }

    @Override
    public void afterSingletonsInstantiated() {
        MeterRegistry primary = provider.getIfUnique();
        registries = primary != null ? List.of(primary) : provider.stream().toList();
        for (MeterRegistry registry : registries) {
            for (Direction direction : directions) {
                // Without a series at zero, Actuator answers 404 while all is well, and an alert misses the first
                // refusal.
                counter(registry, direction, "other", HeaderOutcome.DROPPED);
                direction
                        .rulesThatCanRefuse()
                        .forEach(rule -> counter(registry, direction, rule, HeaderOutcome.REJECTED));
            }
        }
    }

    @Override
    public void count(Direction direction, HeaderEvent event) {
        for (MeterRegistry registry : registries) {
            counter(registry, direction, event.rule(), event.outcome()).increment();
        }
    }

    private static Counter counter(MeterRegistry registry, Direction direction, String header, HeaderOutcome outcome) {
        return Counter.builder("sortprop.headers.duplicates")
                .description("Headers that had more than one value")
                .tag("direction", direction.name())
                .tag("mode", word(direction.mode()))
                .tag("header", header)
                .tag("outcome", word(outcome))
                .register(registry);
    }
}
