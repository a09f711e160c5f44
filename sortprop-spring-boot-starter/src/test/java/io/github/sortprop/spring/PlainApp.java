package io.github.sortprop.spring;

import java.util.Map;
import org.springframework.aot.AotDetector;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.support.StandardServletEnvironment;

/** A real Boot start-up that counts as a web app's, for what loading and reporting settings depends on. */
@ImportAutoConfiguration(SortpropAutoConfiguration.class)
class PlainApp {

    static SortpropProperties start(Map<String, Object> variables, String... args) {
        StandardEnvironment environment = new StandardServletEnvironment();
        String name = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
        environment.getPropertySources().replace(name, new SystemEnvironmentPropertySource(name, variables));
        // Only the consumers' app is processed ahead of time, and it needs its server.
        boolean aot = AotDetector.useGeneratedArtifacts();
        Class<?> app = aot ? ClassUtils.resolveClassName("consumer.ConsumerApp", null) : PlainApp.class;
        SpringApplication application = new SpringApplication(app);
        application.setMainApplicationClass(app);
        application.setWebApplicationType(aot ? WebApplicationType.SERVLET : WebApplicationType.NONE);
        application.setDefaultProperties(
                Map.of("spring.config.name", "none", "server.address", "127.0.0.1", "server.port", 0));
        application.setBannerMode(Banner.Mode.OFF);
        application.setEnvironment(environment);
        try (ConfigurableApplicationContext context = application.run(args)) {
            return context.getBean(SortpropProperties.class);
        }
    }
}
