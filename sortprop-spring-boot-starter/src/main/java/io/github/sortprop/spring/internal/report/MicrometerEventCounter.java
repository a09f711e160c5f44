package io.github.sortprop.spring.internal.report;

import static io.github.sortprop.spring.internal.Logs.LOG;
import static io.github.sortprop.spring.internal.Logs.word;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderOutcome;
import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.spring.internal.decision.Direction;
import io.github.sortprop.spring.internal.decision.DirectionRules;
import io.github.sortprop.spring.internal.settings.SettingsHolder;
import io.micrometer.core.instrument.Clock;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.composite.CompositeMeterRegistry;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;

/**
 * Counts events in the app's registry. It is no {@code MeterBinder}, since only Boot's metrics auto-configuration binds
 * those, and it looks the registry up late, since filters are created before most beans.
 */
public final class MicrometerEventCounter implements RepeatReporter.EventCounter, SmartInitializingSingleton {

    private record Series(Direction direction, boolean enforcing, String header, HeaderOutcome outcome) {}

    private final Map<Series, Counter> counters = new ConcurrentHashMap<>();
    private final SettingsHolder settings;
    private final ObjectProvider<MeterRegistry> provider;
    private volatile MeterRegistry registry = new CompositeMeterRegistry();

    public MicrometerEventCounter(SettingsHolder settings, ObjectProvider<MeterRegistry> provider) {
        this.settings = settings;
        this.provider = provider;
    }

    @Override
    public void afterSingletonsInstantiated() {
        registry = provider.getIfUnique(
                () -> new CompositeMeterRegistry(Clock.SYSTEM, provider.stream().toList()));
        counters.clear();
        settings.watch(inForce -> {
            try {
                inForce.rules().enabledDirections().forEach(this::startAtZero);
            } catch (RuntimeException refused) {
                LOG.warn("The meter registry refuses sortprop's counter. The app runs without it.", refused);
            }
        });
        registry.config().onMeterRemoved(meter -> counters.clear());
    }

    /** Without a series at zero, Actuator answers 404 while all is well, and an alert misses the first refusal. */
    private void startAtZero(DirectionRules rules) {
        register(rules, "other", HeaderOutcome.COLLAPSED);
        // No list has the name *, so it meets the default policy.
        Stream.concat(rules.normalizer().listedNames().stream(), Stream.of("*"))
                .map(rules.normalizer()::ruleFor)
                .filter(rule -> rule.policy() == HeaderPolicy.REJECT)
                .forEach(rule -> register(rules, rule.label(), HeaderOutcome.REJECTED));
    }

    @Override
    public void count(DirectionRules rules, HeaderEvent event) {
        Series series = new Series(rules.direction(), rules.enforcing(), event.rule(), event.outcome());
        Counter counter = counters.get(series);
        if (counter == null) {
            counter = register(rules, event.rule(), event.outcome());
            counters.put(series, counter);
        }
        counter.increment();
    }

    private Counter register(DirectionRules rules, String header, HeaderOutcome outcome) {
        return Counter.builder("sortprop.headers.duplicates")
                .description("Headers that had, or may have had, more than one value")
                .tag("direction", rules.direction().toString())
                .tag("mode", rules.mode())
                .tag("header", header)
                .tag("outcome", word(outcome))
                .register(registry);
    }
}
