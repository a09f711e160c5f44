package io.github.sortprop.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.spring.support.RunningApp;
import io.github.sortprop.testkit.RawHttp;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.apache.catalina.Context;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.startup.Tomcat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.web.embedded.tomcat.TomcatContextCustomizer;
import org.springframework.boot.web.embedded.tomcat.TomcatServletWebServerFactory;
import org.springframework.boot.web.servlet.support.SpringBootServletInitializer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RestController;

/** The filter does the whole job where a hook cannot run. */
@ExtendWith(OutputCaptureExtension.class)
class WithoutAHookTest {

    @ParameterizedTest
    @ValueSource(classes = {RefusesCustomizers.class, DetachesTheContext.class})
    void aHookThatFailsToInstallCostsOneWarning(Class<?> type, CapturedOutput log) {
        try (RunningApp app = RunningApp.start(type)) {
            assertTheFilterWorks(app.port(), "/", log);
        }
        assertThat(log.getOut().lines().filter(line -> line.contains("WARN") && line.contains("sortprop cannot")))
                .singleElement()
                .asString()
                .contains("cannot hook", "sortprop.request-headers.in-server");
    }

    @Test
    void aWarNeedsNoEmbeddedFactory(@TempDir Path folder, CapturedOutput log) throws Exception {
        Tomcat tomcat = new Tomcat();
        tomcat.setBaseDir(folder.toString());
        tomcat.setPort(0);
        tomcat.getConnector().setProperty("address", "127.0.0.1");
        Context context = tomcat.addContext("/shop", folder.toString());
        context.addServletContainerInitializer((types, servletContext) -> new War().onStartup(servletContext), null);
        try {
            tomcat.start();
            assertTheFilterWorks(tomcat.getConnector().getLocalPort(), "/shop/", log);
            assertThat(log).doesNotContain("cannot hook");
        } finally {
            tomcat.stop();
            tomcat.destroy();
        }
    }

    private static void assertTheFilterWorks(int port, String path, CapturedOutput log) {
        assertThat(RawHttp.get(port, path, "X-Api-Key: a", "X-Api-Key: a").body())
                .isEqualTo("a");
        assertThat(RawHttp.get(port, path, "X-Api-Key: a", "X-Api-Key: b").status())
                .isEqualTo(400);
        assertThat(log).contains("requests are normalized in the filter");
    }

    @EnableAutoConfiguration
    @RestController
    static class App {

        @GetMapping("/")
        String key(@RequestHeader("X-Api-Key") String key) {
            return key;
        }
    }

    static class War extends SpringBootServletInitializer {

        @Override
        protected SpringApplicationBuilder configure(SpringApplicationBuilder builder) {
            return builder.sources(App.class)
                    .properties(
                            "spring.autoconfigure.exclude=" + ServletWebServerFactoryAutoConfiguration.class.getName());
        }
    }

    @Import(App.class)
    static class RefusesCustomizers {

        @Bean
        TomcatServletWebServerFactory tomcatWebServerFactory() {
            return factory(hook -> {
                throw new NoSuchMethodError("as after a change in Boot");
            });
        }
    }

    @Import(App.class)
    static class DetachesTheContext {

        @Bean
        TomcatServletWebServerFactory tomcatWebServerFactory() {
            return factory(hook -> context -> hook.customize(new StandardContext()));
        }
    }

    private static TomcatServletWebServerFactory factory(UnaryOperator<TomcatContextCustomizer> sabotage) {
        return new TomcatServletWebServerFactory() {
            @Override
            public void addContextCustomizers(TomcatContextCustomizer... customizers) {
                for (TomcatContextCustomizer customizer : customizers) {
                    super.addContextCustomizers(
                            customizer.toString().contains("sortprop") ? sabotage.apply(customizer) : customizer);
                }
            }
        };
    }
}
