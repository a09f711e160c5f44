package io.github.sortprop.spring.internal.settings;

import static io.github.sortprop.spring.internal.Logs.LOG;

import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.spring.SortpropProperties;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.ListableBeanFactory;

/** Turns the bound settings into what runs. */
public final class ActiveSettings {

    private final PropertyDeduplicator deduplicator;
    private final Direction requests;
    private final Direction responses;

    public ActiveSettings(SortpropProperties properties, ListableBeanFactory beans) {
        deduplicator = choose(deduplicatorFrom(properties), beans);
        requests = Direction.requests(properties.getRequestHeaders(), deduplicator);
        responses = Direction.responses(properties.getResponseHeaders(), deduplicator);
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

    public PropertyDeduplicator deduplicator() {
        return deduplicator;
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
}
