package io.github.sortprop.spring.internal.settings;

import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.http.HeaderNormalizer;
import io.github.sortprop.spring.SortpropProperties;
import io.github.sortprop.spring.internal.decision.Direction;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.env.Environment;

/**
 * What the app's beans say, beneath its header settings. It stays the same while the app runs.
 *
 * @param ownDeduplicator whether the app has a deduplicator bean of its own, which we never call
 * @param requests the built-in rules and the customizers'
 * @param controllers null where no request is normalized
 */
record BaseRules(
        boolean ownDeduplicator,
        List<String> customizers,
        HeaderNormalizer requests,
        HeaderNormalizer responses,
        @Nullable ControllerHeaders controllers) {

    /** Call it once the singletons exist. Until then a {@code @Bean} method's return type hides a controller's class. */
    static BaseRules of(SortpropProperties properties, ConfigurableListableBeanFactory beans, Environment environment) {
        PropertyDeduplicator deduplicator = ActiveSettings.deduplicatorFrom(properties);
        Customizers customizers = new Customizers(beans);
        return new BaseRules(
                !beans.containsBean(ActiveSettings.DEDUPLICATOR_BEAN),
                customizers.names(),
                customizers.applyTo(HeaderNormalizer.forRequests(deduplicator).build(), Direction.REQUEST),
                customizers.applyTo(HeaderNormalizer.forResponses(deduplicator).build(), Direction.RESPONSE),
                RulesReader.SPRING_WEB && properties.getRequestHeaders().isEnabled()
                        ? new ControllerHeaders(beans, environment)
                        : null);
    }
}
