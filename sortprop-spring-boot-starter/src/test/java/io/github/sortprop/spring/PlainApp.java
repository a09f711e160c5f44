package io.github.sortprop.spring;

import java.util.Map;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.web.context.support.StandardServletEnvironment;

/** A real Boot start-up that counts as a web app's and has no server, for what loading and reporting settings depends on. */
@ImportAutoConfiguration(SortpropAutoConfiguration.class)
class PlainApp {

    static SortpropProperties start(Map<String, Object> variables, String... args) {
        StandardEnvironment environment = new StandardServletEnvironment();
        String name = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
        environment.getPropertySources().replace(name, new SystemEnvironmentPropertySource(name, variables));
        SpringApplication application = new SpringApplication(PlainApp.class);
        application.setWebApplicationType(WebApplicationType.NONE);
        application.setBannerMode(Banner.Mode.OFF);
        application.setEnvironment(environment);
        try (ConfigurableApplicationContext context = application.run(args)) {
            return context.getBean(SortpropProperties.class);
        }
    }
}
