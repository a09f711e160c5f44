package io.github.sortprop.spring.internal.settings;

import io.github.sortprop.spring.internal.decision.RequestDecider;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Matches in the child of a web app that has sortprop. Unlike {@code @ConditionalOnBean}, it also holds off a scan. */
public final class OnParentCondition implements Condition {
    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
        ConfigurableListableBeanFactory beans = context.getBeanFactory();
        return beans != null
                && beans.getParentBeanFactory() instanceof ListableBeanFactory parent
                && parent.getBeanNamesForType(RequestDecider.class, true, false).length > 0;
    }
}
