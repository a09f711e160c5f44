package io.github.sortprop.spring.internal.settings;

import static io.github.sortprop.spring.internal.Logs.word;

import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.http.HeaderNormalizer;
import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.spring.SortpropProperties;
import io.github.sortprop.spring.SortpropProperties.HeaderSettings;
import io.github.sortprop.spring.internal.decision.Direction;
import io.github.sortprop.spring.internal.decision.DirectionRules;
import io.github.sortprop.spring.internal.decision.ExcludedPaths;
import io.github.sortprop.spring.internal.decision.RuleSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;

/** Turns the settings into a deduplicator and header rules. A value that the core refuses is reported under its key. */
public final class RulesReader {

    public static final String DEDUPLICATOR_BEAN = "sortpropPropertyDeduplicator";

    private RulesReader() {}

    public static PropertyDeduplicator deduplicator(SortpropProperties properties) {
        PropertyDeduplicator.Builder builder = PropertyDeduplicator.builder();
        apply("sortprop.fallback-threshold", List.of(properties.fallbackThreshold()), builder::fallbackThreshold);
        return builder.strategy(properties.strategy()).keep(properties.keep()).build();
    }

    static ActiveSettings read(SortpropProperties properties, AppRules app) {
        HeaderPolicy defaultPolicy = properties.requestHeaders().defaultPolicy();
        HeaderNormalizer.Builder inferred = app.requests().overlay();
        if (defaultPolicy == null || defaultPolicy == HeaderPolicy.COLLAPSE) {
            app.lists().forEach(inferred::inferList);
        }
        app.commaFree().forEach(inferred::inferCommaFree);
        DirectionRules requests = read(Direction.REQUEST, properties.requestHeaders(), inferred, app.web());
        HeaderNormalizer.Builder customized = app.responses().overlay();
        DirectionRules responses = read(Direction.RESPONSE, properties.responseHeaders(), customized, app.web());
        return new ActiveSettings(properties, app, new RuleSet(requests, responses));
    }

    private static DirectionRules read(
            Direction direction, HeaderSettings settings, HeaderNormalizer.Builder rules, boolean web) {
        List<HeaderPolicy> ifSet = Stream.ofNullable(settings.defaultPolicy()).toList();
        apply(direction.key("default-policy"), ifSet, rules::defaultPolicy);
        Set<String> listed = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (HeaderPolicy policy : HeaderPolicy.values()) {
            List<String> names = settings.policies().under(policy);
            apply(direction.key("policies." + word(policy)), names, name -> rules.policy(policy, name));
            listed.addAll(names);
        }
        apply(direction.key("comma-free"), settings.commaFree(), rules::commaFree);
        ExcludedPaths excluded = new ExcludedPaths();
        // An app with no web stack has no parser, and no use for the patterns.
        apply(direction.key("exclude-paths"), web ? settings.excludePaths() : List.<String>of(), excluded::add);
        boolean enforcing = settings.mode() == SortpropProperties.Mode.ENFORCE;
        return new DirectionRules(direction, settings.enabled(), enforcing, rules.build(), listed, excluded);
    }

    private static <T> void apply(String key, List<T> values, Consumer<T> action) {
        for (T value : values) {
            try {
                action.accept(value);
            } catch (IllegalArgumentException e) {
                throw new InvalidConfigurationPropertyValueException(key, value, e.getMessage());
            }
        }
    }
}
