package io.github.sortprop.spring;

import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.reactive.SortpropReactiveAutoConfiguration;
import io.github.sortprop.spring.servlet.SortpropServletAutoConfiguration;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.actuate.autoconfigure.web.ManagementContextConfiguration;
import org.springframework.boot.actuate.autoconfigure.web.ManagementContextType;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Import;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** A management port is a second server, in a child context. It gets its own hook and filters, with the app's rules. */
@ManagementContextConfiguration(value = ManagementContextType.CHILD, proxyBeanMethods = false)
@Conditional(ManagementPortConfiguration.OnParentCondition.class)
@Import({SortpropServletAutoConfiguration.class, SortpropReactiveAutoConfiguration.class})
final class ManagementPortConfiguration {

    /** Matches in the child of a web app that has sortprop. Unlike {@code @ConditionalOnBean}, it also holds off a scan. */
    static final class OnParentCondition implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return context.getBeanFactory() != null
                    && context.getBeanFactory().getParentBeanFactory() instanceof ListableBeanFactory parent
                    && parent.getBeanNamesForType(RequestDecider.class, true, false).length > 0;
        }
    }
}
