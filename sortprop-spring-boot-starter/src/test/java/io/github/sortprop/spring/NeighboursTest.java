package io.github.sortprop.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.autoconfigure.AutoConfigurationExcludeFilter;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ClassPathBeanDefinitionScanner;

/** What an app, or another library in it, does to the context that we share. */
@ExtendWith(OutputCaptureExtension.class)
class NeighboursTest {
    @Test
    void aWideComponentScanFindsNothingOfOurs() {
        new ApplicationContextRunner()
                .withInitializer(NeighboursTest::scan)
                .run(context -> assertThat(context).hasNotFailed());
        new WebApplicationContextRunner()
                .withInitializer(NeighboursTest::scan)
                .run(context -> assertThat(context).hasNotFailed());
        new ReactiveWebApplicationContextRunner()
                .withInitializer(NeighboursTest::scan)
                .run(context -> assertThat(context).hasNotFailed());
    }

    /** As {@code @SpringBootApplication} scans, but for the tests' own classes. */
    private static void scan(ConfigurableApplicationContext context) {
        BeanDefinitionRegistry registry = (BeanDefinitionRegistry) context.getBeanFactory();
        String source = SortpropProperties.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .getPath();
        AutoConfigurationExcludeFilter autoConfigurations = new AutoConfigurationExcludeFilter();
        autoConfigurations.setBeanClassLoader(context.getClassLoader());
        ClassPathBeanDefinitionScanner scanner =
                new ClassPathBeanDefinitionScanner(registry, true, context.getEnvironment(), context);
        scanner.addExcludeFilter(
                (type, types) -> !type.getResource().getURL().getPath().contains(source));
        List<String> before = List.of(registry.getBeanDefinitionNames());
        scanner.setIncludeAnnotationConfig(false);
        scanner.addExcludeFilter(autoConfigurations);

        scanner.scan("io.github.sortprop");

        assertThat(registry.getBeanDefinitionNames()).containsExactlyElementsOf(before);
    }

    @Test
    void aPostProcessorThatNeedsSettingsDrawsNoWarningAboutOurBeans(CapturedOutput log) {
        new ReactiveWebApplicationContextRunner()
                .withConfiguration(AutoConfigurationTest.ALL)
                .withUserConfiguration(Library.class)
                .run(context -> assertThat(context).hasNotFailed());

        assertThat(log.getOut().lines().filter(line -> line.contains("not eligible")))
                .isNotEmpty()
                .allMatch(line -> line.contains("Bean 'library-"));
    }

    @ConfigurationProperties("library")
    static class LibraryProperties {}

    @EnableConfigurationProperties(LibraryProperties.class)
    static final class Library {
        @Bean
        static BeanPostProcessor processor(LibraryProperties properties) {
            return new BeanPostProcessor() {};
        }

        private Library() {}
    }
}
