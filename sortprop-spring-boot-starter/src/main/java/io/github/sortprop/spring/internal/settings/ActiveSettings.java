package io.github.sortprop.spring.internal.settings;

import static io.github.sortprop.spring.internal.Logs.LOG;
import static io.github.sortprop.spring.internal.settings.Direction.word;

import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.spring.SortpropProperties;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.ListableBeanFactory;

/** Turns the bound settings into what runs, and says at start-up what that is. */
public final class ActiveSettings {

    private final Direction requests;
    private final Direction responses;

    public ActiveSettings(SortpropProperties properties, ListableBeanFactory beans) {
        PropertyDeduplicator deduplicator = choose(deduplicatorFrom(properties), beans);
        requests = Direction.requests(properties.getRequestHeaders(), deduplicator);
        responses = Direction.responses(properties.getResponseHeaders(), deduplicator);

        LOG.info(
                "sortprop: strategy %s, keep %s, fallback threshold %s, request header mode %s, response header mode %s"
                        .formatted(
                                word(deduplicator.strategy()),
                                word(deduplicator.keep()),
                                deduplicator.fallbackThreshold(),
                                state(requests),
                                state(responses)));
        if (requests.enabled()) {
            requests.normalizer()
                    .rejectRulesOverriddenByPrefix()
                    .forEach((prefix, names) -> LOG.warn(
                            "The prefix %s under %s switches off the built-in check for contradicting values of %s. To keep it, narrow the prefix or add those names to %s."
                                    .formatted(
                                            prefix,
                                            requests.key("policies"),
                                            String.join(", ", names),
                                            requests.key("policies.reject"))));
        }
    }

    public static PropertyDeduplicator deduplicatorFrom(SortpropProperties properties) {
        PropertyDeduplicator.Builder builder = PropertyDeduplicator.builder()
                .strategy(properties.getStrategy())
                .keep(properties.getKeep());
        try {
            return builder.fallbackThreshold(properties.getFallbackThreshold()).build();
        } catch (IllegalArgumentException e) {
            throw new InvalidSettingException(
                    "sortprop.fallback-threshold", properties.getFallbackThreshold(), String.valueOf(e.getMessage()));
        }
    }

    public List<Direction> enabledDirections() {
        return Stream.of(requests, responses).filter(Direction::enabled).toList();
    }

    public Direction requests() {
        return requests;
    }

    public Direction responses() {
        return responses;
    }

    private static PropertyDeduplicator choose(PropertyDeduplicator fromSettings, ListableBeanFactory beans) {
        return beans.getBeanProvider(PropertyDeduplicator.class).getIfUnique(() -> {
            LOG.warn(
                    "None of the PropertyDeduplicator beans %s is primary, so header normalization follows the sortprop settings instead. Mark one @Primary to have it used."
                            .formatted(List.of(beans.getBeanNamesForType(PropertyDeduplicator.class))));
            return fromSettings;
        });
    }

    private static String state(Direction direction) {
        return direction.enabled() ? word(direction.mode()) : "off";
    }
}
