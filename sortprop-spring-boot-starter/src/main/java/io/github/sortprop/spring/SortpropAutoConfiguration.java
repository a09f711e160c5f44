package io.github.sortprop.spring;

import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.internal.decision.RuleSet;
import io.github.sortprop.spring.internal.report.EventCounter;
import io.github.sortprop.spring.internal.report.MicrometerEventCounter;
import io.github.sortprop.spring.internal.report.RepeatReporter;
import io.github.sortprop.spring.internal.report.SettingsReport;
import io.github.sortprop.spring.internal.report.SortpropEndpoint;
import io.github.sortprop.spring.internal.server.HookContext;
import io.github.sortprop.spring.internal.settings.ActiveSettings;
import io.github.sortprop.spring.internal.settings.SettingsBinding;
import io.github.sortprop.spring.internal.settings.SettingsHints;
import io.github.sortprop.spring.internal.settings.SettingsHolder;
import io.github.sortprop.spring.internal.settings.SettingsRefresh;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ImportRuntimeHints;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Role;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.util.function.SingletonSupplier;

/** Checks the settings, and provides a {@link PropertyDeduplicator} unless the app has its own. */
@AutoConfiguration
@EnableConfigurationProperties(SortpropProperties.class)
@ImportRuntimeHints(SettingsHints.class)
public final class SortpropAutoConfiguration {

    SortpropAutoConfiguration() {}

    // Every properties bean needs this one, even a bean that a post-processor needs.
    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static SettingsBinding sortpropSettingsBinding(ConfigurableEnvironment environment) {
        return new SettingsBinding(environment);
    }

    @Bean(ActiveSettings.DEDUPLICATOR_BEAN)
    @ConditionalOnMissingBean
    PropertyDeduplicator propertyDeduplicator(SortpropProperties properties) {
        return ActiveSettings.deduplicatorFrom(properties);
    }

    // The report asks first, once the controllers exist. Any bean that is created earlier takes a provider.
    @Bean
    @Lazy
    SettingsHolder sortpropSettingsHolder(
            SortpropProperties properties, ConfigurableListableBeanFactory beans, ConfigurableEnvironment environment) {
        return new SettingsHolder(properties, beans, environment);
    }

    @Bean
    @Lazy(false)
    SettingsReport sortpropSettingsReport(
            ObjectProvider<SettingsHolder> settings,
            ObjectProvider<HookContext> hook,
            ObjectProvider<RequestDecider> decider,
            ConfigurableEnvironment environment) {
        return new SettingsReport(inForce(settings), hook.getIfUnique(), decider.getIfAvailable() != null, environment);
    }

    @Bean
    @ConditionalOnClass(name = SettingsRefresh.EVENT)
    SettingsRefresh sortpropSettingsRefresh(ConfigurableApplicationContext context, SettingsBinding binding) {
        return new SettingsRefresh(context, binding);
    }

    /** Filters are created before the controllers that the rules learn from, so the holder is looked up late, and once. */
    private static Supplier<ActiveSettings> inForce(ObjectProvider<SettingsHolder> holder) {
        SingletonSupplier<SettingsHolder> late = SingletonSupplier.of(holder::getObject);
        return () -> late.obtain().get();
    }

    private static Supplier<RuleSet> rulesOf(ObjectProvider<SettingsHolder> holder) {
        Supplier<ActiveSettings> settings = inForce(holder);
        return () -> settings.get().rules();
    }

    // These are no @Configuration classes, which an app's scan would find without their outer class.
    @ConditionalOnWebApplication
    static class Web {

        @Bean
        RepeatReporter sortpropRepeatReporter(ObjectProvider<EventCounter> counter, ApplicationContext context) {
            return new RepeatReporter(counter.getIfAvailable(() -> (direction, event) -> {}), context);
        }

        @Bean
        RequestDecider sortpropRequestDecider(ObjectProvider<SettingsHolder> settings, RepeatReporter reporter) {
            return new RequestDecider(rulesOf(settings), reporter);
        }
    }

    @ConditionalOnWebApplication
    @ConditionalOnClass(MeterRegistry.class)
    static class Metrics {

        @Bean
        MicrometerEventCounter sortpropEventCounter(
                ObjectProvider<SettingsHolder> settings, ObjectProvider<MeterRegistry> registries) {
            return new MicrometerEventCounter(inForce(settings), registries);
        }
    }

    @ConditionalOnWebApplication
    @ConditionalOnClass(ConditionalOnAvailableEndpoint.class)
    static class Actuator {

        @Bean
        @ConditionalOnAvailableEndpoint
        SortpropEndpoint sortpropEndpoint(
                ObjectProvider<SettingsHolder> settings, RepeatReporter reporter, ObjectProvider<HookContext> hook) {
            return new SortpropEndpoint(inForce(settings), reporter, hook.getIfUnique());
        }
    }
}
