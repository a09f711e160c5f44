package io.github.sortprop.spring.internal.settings;

import static io.github.sortprop.spring.internal.Logs.LOG;

import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.spring.RequestHeaderSettings;
import io.github.sortprop.spring.SortpropProperties;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/** Turns the bound settings into what runs. */
public final class ActiveSettings {

    private final PropertyDeduplicator deduplicator;
    private final Direction requests;
    private final Direction responses;

    public ActiveSettings(SortpropProperties properties, ConfigurableListableBeanFactory beans) {
        deduplicator = choose(deduplicatorFrom(properties), beans);
        requests = Direction.requests(
                properties.getRequestHeaders(), deduplicator, boundToLists(properties.getRequestHeaders(), beans));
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

    private static List<String> boundToLists(RequestHeaderSettings settings, ConfigurableListableBeanFactory beans) {
        if (!Direction.SPRING_WEB || !settings.isEnabled() || settings.getDefaultPolicy() != null) {
            return List.of();
        }
        List<String> names = new ArrayList<>();
        for (String name : ControllerHeaders.find(beans)) {
            if (ControllerHeaders.isHeaderName(name)) {
                names.add(name);
            } else {
                LOG.warn(
                        "A controller binds the header " + name
                                + " to a collection, and sortprop cannot tell its name at start-up. To keep every line, put that name under sortprop.request-headers.policies.preserve.");
            }
        }
        return names;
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
