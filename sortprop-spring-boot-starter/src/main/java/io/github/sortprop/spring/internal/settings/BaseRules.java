package io.github.sortprop.spring.internal.settings;

import static io.github.sortprop.spring.internal.Logs.LOG;

import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.http.HeaderNormalizer;
import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.spring.SortpropProperties;
import io.github.sortprop.spring.internal.decision.Direction;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.env.Environment;

/**
 * What the app's beans say, beneath its header settings. It stays the same while the app runs.
 *
 * @param requests the built-in rules and the customizers'
 * @param controllers null where no request is normalized
 */
record BaseRules(
        PropertyDeduplicator deduplicator,
        boolean gateway,
        List<String> customizers,
        HeaderNormalizer requests,
        HeaderNormalizer responses,
        @Nullable ControllerHeaders controllers) {

    /** By bean, not by class: an app may have the library and switch it off. */
    private static final List<String> GATEWAYS = List.of(
            "org.springframework.cloud.gateway.config.GatewayAutoConfiguration",
            "org.springframework.cloud.gateway.server.mvc.GatewayServerMvcAutoConfiguration");

    /** Call it once the singletons exist. Until then a {@code @Bean} method's return type hides a controller's class. */
    static BaseRules of(SortpropProperties properties, ConfigurableListableBeanFactory beans, Environment environment) {
        PropertyDeduplicator deduplicator = choose(ActiveSettings.deduplicatorFrom(properties), beans);
        boolean gateway = GATEWAYS.stream().anyMatch(beans::containsBeanDefinition);
        HeaderNormalizer.Builder requests = HeaderNormalizer.forRequests(deduplicator);
        // A proxy must forward what it does not know (RFC 9110, 5.1).
        if (gateway) {
            requests.defaultPolicy(HeaderPolicy.COLLAPSE);
        }
        Customizers customizers = new Customizers(beans);
        return new BaseRules(
                deduplicator,
                gateway,
                customizers.names(),
                customizers.applyTo(requests.build(), Direction.REQUEST),
                customizers.applyTo(HeaderNormalizer.forResponses(deduplicator).build(), Direction.RESPONSE),
                RulesReader.SPRING_WEB && properties.getRequestHeaders().isEnabled()
                        ? new ControllerHeaders(beans, environment)
                        : null);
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
