package io.github.sortprop.spring;

import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.spring.internal.decision.HeaderGuards;
import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.internal.decision.ResponseDecider;
import io.github.sortprop.spring.internal.report.EventCounter;
import io.github.sortprop.spring.internal.report.MicrometerEventCounter;
import io.github.sortprop.spring.internal.report.RepeatReporter;
import io.github.sortprop.spring.internal.report.SortpropEndpoint;
import io.github.sortprop.spring.internal.report.StartupReport;
import io.github.sortprop.spring.internal.server.HookContext;
import io.github.sortprop.spring.internal.settings.ActiveSettings;
import io.github.sortprop.spring.internal.settings.SettingsBinding;
import io.micrometer.core.instrument.MeterRegistry;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.ImportRuntimeHints;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.env.ConfigurableEnvironment;

/** Checks the settings, and provides a {@link PropertyDeduplicator} unless the app has its own. */
@AutoConfiguration
@EnableConfigurationProperties(SortpropProperties.class)
@ImportRuntimeHints(SortpropRuntimeHints.class)
public final class SortpropAutoConfiguration {

    SortpropAutoConfiguration() {}

    @Bean
    static SettingsBinding sortpropSettingsBinding(ConfigurableEnvironment environment) {
        return new SettingsBinding(environment);
    }

    @Bean
    @ConditionalOnMissingBean
    PropertyDeduplicator propertyDeduplicator(SortpropProperties properties) {
        return ActiveSettings.deduplicatorFrom(properties);
    }

    @Bean
    ActiveSettings sortpropActiveSettings(SortpropProperties properties, ConfigurableListableBeanFactory beans) {
        return new ActiveSettings(properties, beans);
    }

    @Bean
    @Lazy(false)
    StartupReport sortpropStartupReport(
            ActiveSettings settings, ObjectProvider<HookContext> hook, ConfigurableEnvironment environment) {
        return new StartupReport(settings, hook.getIfUnique(), environment);
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication
    static class Web {

        @Bean
        RepeatReporter sortpropReports(ObjectProvider<EventCounter> counter, ApplicationContext context) {
            return new RepeatReporter(counter.getIfAvailable(() -> (direction, event) -> {}), context);
        }

        @Bean
        HeaderGuards sortpropHeaderGuards(ActiveSettings settings, RepeatReporter reports) {
            return new HeaderGuards(
                    new RequestDecider(settings.requests().rules(), reports.on(settings.requests())),
                    new ResponseDecider(settings.responses().rules(), reports.on(settings.responses())));
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication
    @ConditionalOnClass(MeterRegistry.class)
    static class Metrics {

        @Bean
        MicrometerEventCounter sortpropEventCounter(ActiveSettings settings, ObjectProvider<MeterRegistry> registries) {
            return new MicrometerEventCounter(settings.enabledDirections(), registries);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication
    @ConditionalOnClass(ConditionalOnAvailableEndpoint.class)
    static class Actuator {

        @Bean
        @ConditionalOnAvailableEndpoint
        SortpropEndpoint sortpropEndpoint(
                ActiveSettings settings, RepeatReporter reports, ObjectProvider<HookContext> hook) {
            return new SortpropEndpoint(settings, reports, hook.getIfUnique());
        }
    }
}
