package io.github.sortprop.spring.internal.settings;

import io.github.sortprop.http.HeaderNormalizer;
import io.github.sortprop.spring.HeaderRulesCustomizer;
import io.github.sortprop.spring.internal.decision.Direction;
import java.util.IdentityHashMap;
import java.util.List;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.ListableBeanFactory;

/** The app's {@link HeaderRulesCustomizer} beans, in their order. */
final class Customizers {

    private final List<HeaderRulesCustomizer> ordered;
    private final List<String> names;

    Customizers(ListableBeanFactory beans) {
        IdentityHashMap<HeaderRulesCustomizer, String> beanNames = new IdentityHashMap<>();
        BeanFactoryUtils.beansOfTypeIncludingAncestors(beans, HeaderRulesCustomizer.class, false, true)
                .forEach((name, bean) -> beanNames.put(bean, name));
        ordered = beans.getBeanProvider(HeaderRulesCustomizer.class)
                .orderedStream()
                .toList();
        names = ordered.stream()
                .map(bean -> beanNames.getOrDefault(bean, bean.getClass().getName()))
                .toList();
    }

    List<String> names() {
        return names;
    }

    /** They share one layer, so the builder finds any disagreement. */
    HeaderNormalizer applyTo(HeaderNormalizer builtIn, Direction direction) {
        HeaderNormalizer.Builder rules = builtIn.overlay();
        for (int i = 0; i < ordered.size(); i++) {
            try {
                if (direction == Direction.REQUEST) {
                    ordered.get(i).customizeRequests(rules);
                } else {
                    ordered.get(i).customizeResponses(rules);
                }
            } catch (IllegalArgumentException wrong) {
                String earlier = i == 0 ? "" : ", after " + String.join(", ", names.subList(0, i));
                throw InvalidSettingException.ofRule(
                        "Invalid %s rule from the HeaderRulesCustomizer %s%s."
                                .formatted(direction, names.get(i), earlier),
                        wrong);
            }
        }
        return ordered.isEmpty() ? builtIn : rules.build();
    }
}
