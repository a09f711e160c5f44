package io.github.sortprop.spring;

import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.internal.report.MicrometerEventCounter;
import io.github.sortprop.spring.internal.report.RepeatReporter;
import io.github.sortprop.spring.internal.report.RepeatReporter.EventCounter;
import io.github.sortprop.spring.internal.report.SettingsReport;
import io.github.sortprop.spring.internal.report.SortpropEndpoint;
import io.github.sortprop.spring.internal.server.HookContext;
import io.github.sortprop.spring.internal.settings.RulesReader;
import io.github.sortprop.spring.internal.settings.SettingsBinding;
import io.github.sortprop.spring.internal.settings.SettingsHolder;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Instant;
import org.springframework.aot.hint.annotation.RegisterReflectionForBinding;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindHandlerAdvisor;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Role;
import org.springframework.core.env.ConfigurableEnvironment;

/** Checks the settings, and provides a {@link PropertyDeduplicator} unless the app has its own. */
@AutoConfiguration
@EnableConfigurationProperties(SortpropProperties.class)
@RegisterReflectionForBinding(SortpropProperties.class)
public final class SortpropAutoConfiguration {

    SortpropAutoConfiguration() {}

    // Every properties bean needs this one, even a bean that a post-processor needs.
    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static ConfigurationPropertiesBindHandlerAdvisor sortpropSettingsBinding() {
        return SettingsBinding::new;
    }

    @Bean(RulesReader.DEDUPLICATOR_BEAN)
    @ConditionalOnMissingBean
    PropertyDeduplicator propertyDeduplicator(SortpropProperties properties) {
        return RulesReader.deduplicator(properties);
    }

    @Bean
    SettingsHolder sortpropSettingsHolder(SortpropProperties properties, ConfigurableApplicationContext context) {
        return new SettingsHolder(properties, context);
    }

    @Bean
    SettingsReport sortpropSettingsReport(
            SettingsHolder settings, ObjectProvider<HookContext> hook, ConfigurableEnvironment environment) {
        return new SettingsReport(settings, hook.getIfUnique(), environment);
    }

    // These are no @Configuration classes, which an app's scan would find without their outer class.
    @ConditionalOnWebApplication
    static class Web {

        @Bean
        RepeatReporter sortpropRepeatReporter(ObjectProvider<EventCounter> counter, ApplicationContext context) {
            return new RepeatReporter(counter.getIfAvailable(() -> (direction, event) -> {}), context);
        }

        @Bean
        RequestDecider sortpropRequestDecider(SettingsHolder settings, RepeatReporter reporter) {
            return new RequestDecider(() -> settings.get().rules(), reporter);
        }
    }

    @ConditionalOnWebApplication
    @ConditionalOnClass(MeterRegistry.class)
    static class Metrics {

        @Bean
        MicrometerEventCounter sortpropEventCounter(SettingsHolder settings, ObjectProvider<MeterRegistry> registries) {
            return new MicrometerEventCounter(settings, registries);
        }
    }

    @ConditionalOnWebApplication
    @ConditionalOnClass(ConditionalOnAvailableEndpoint.class)
    static class Actuator {

        @Bean
        @ConditionalOnAvailableEndpoint
        SortpropEndpoint sortpropEndpoint(
                SettingsHolder settings, RepeatReporter reporter, ObjectProvider<HookContext> hook) {
            return new SortpropEndpoint(settings, reporter, hook.getIfUnique(), Instant.now());
        }
    }
}
