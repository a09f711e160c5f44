package io.github.sortprop.spring.internal.reactive;

import io.github.sortprop.spring.SortpropProperties;
import io.github.sortprop.spring.internal.decision.HeaderGuards;
import io.github.sortprop.spring.internal.server.HookConfiguration;
import io.github.sortprop.spring.internal.server.HookContext;
import io.github.sortprop.spring.internal.settings.OnEnabledCondition;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.actuate.autoconfigure.web.ManagementContextConfiguration;
import org.springframework.boot.actuate.autoconfigure.web.ManagementContextType;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;

/** A management port is a second server in a child context, which inherits the decorators but not the hook. */
@ManagementContextConfiguration(value = ManagementContextType.CHILD, proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
@ConditionalOnBean(HeaderGuards.class)
@Import(HookConfiguration.class)
public final class ReactiveManagementConfiguration {
    @Bean
    @Conditional(OnEnabledCondition.ForRequests.class)
    HookContext sortpropHook(
            ObjectProvider<HeaderGuards> guards, SortpropProperties properties, Environment environment) {
        return ReactiveConfiguration.hook(guards, properties, environment, "management.server.base-path");
    }
}
