package io.github.sortprop.spring.internal.settings;

import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.http.HeaderNormalizer;
import io.github.sortprop.spring.HeaderRulesCustomizer;
import io.github.sortprop.spring.internal.decision.RequestDecider;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * What the app's beans say, beneath its header settings. It stays the same while the app runs.
 *
 * @param ownDeduplicator whether the app has a deduplicator bean of its own, which the settings do not reach
 * @param customizers the names of their beans, in their order
 * @param requests the built-in rules and the customizers'
 * @param lists the request headers that some controller binds to a collection
 * @param commaFree those that the app reads only as values that hold no comma
 */
public record AppRules(
        boolean web,
        boolean ownDeduplicator,
        List<String> customizers,
        HeaderNormalizer requests,
        HeaderNormalizer responses,
        List<String> lists,
        List<String> commaFree) {

    public static final HeaderNormalizer BUILT_IN_REQUESTS =
            HeaderNormalizer.forRequests(PropertyDeduplicator.create()).build();

    /** Call it once the singletons exist. Until then a {@code @Bean} method's return type hides a controller's class. */
    static AppRules of(ConfigurableApplicationContext context, boolean requestsEnabled) {
        ConfigurableListableBeanFactory beans = context.getBeanFactory();
        IdentityHashMap<HeaderRulesCustomizer, String> beanNames = new IdentityHashMap<>();
        BeanFactoryUtils.beansOfTypeIncludingAncestors(beans, HeaderRulesCustomizer.class, false, true)
                .forEach((name, bean) -> beanNames.put(bean, name));
        // The customizers share one layer, so the builder finds any disagreement.
        HeaderNormalizer.Builder requests = BUILT_IN_REQUESTS.overlay();
        HeaderNormalizer.Builder responses = HeaderNormalizer.forResponses(PropertyDeduplicator.create())
                .build()
                .overlay();
        List<String> names = new ArrayList<>();
        beans.getBeanProvider(HeaderRulesCustomizer.class).orderedStream().forEach(customizer -> {
            String name = beanNames.getOrDefault(customizer, "with no name");
            try {
                customizer.customizeRequests(requests);
                customizer.customizeResponses(responses);
            } catch (IllegalArgumentException wrong) {
                String earlier = names.isEmpty() ? "" : ", after " + String.join(", ", names);
                throw new IllegalStateException(
                        "Invalid rule from the HeaderRulesCustomizer " + name + earlier + ". " + wrong.getMessage(),
                        wrong);
            }
            names.add(name);
        });
        boolean web = beans.getBeanNamesForType(RequestDecider.class).length > 0;
        ControllerHeaders controllers =
                web && requestsEnabled ? new ControllerHeaders(beans, context.getEnvironment()) : null;
        return new AppRules(
                web,
                !beans.containsBean(RulesReader.DEDUPLICATOR_BEAN),
                List.copyOf(names),
                requests.build(),
                responses.build(),
                controllers == null ? List.of() : controllers.lists(),
                controllers == null ? List.of() : controllers.commaFree());
    }
}
