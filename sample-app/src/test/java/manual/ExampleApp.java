package manual;

import io.github.sortprop.sample.SampleApplication;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.DefaultResourceLoader;

/** An app on a free port of the loopback interface. */
record ExampleApp(ConfigurableApplicationContext context) implements AutoCloseable {

    @EnableAutoConfiguration
    static class Empty {}

    static ExampleApp sample() {
        return start(new SpringApplicationBuilder(SampleApplication.class));
    }

    static ExampleApp sample(String yaml, Path folder) throws IOException {
        return start(withOnly(yaml, folder).sources(SampleApplication.class));
    }

    /** A new app that has nothing but these classes, which share one loader, and these settings. */
    static ExampleApp of(List<Class<?>> classes, String yaml, Path folder) throws IOException {
        return start(withOnly(yaml, folder)
                .resourceLoader(new DefaultResourceLoader(classes.get(0).getClassLoader()))
                .sources(Empty.class)
                .sources(classes.toArray(Class<?>[]::new)));
    }

    private static SpringApplicationBuilder withOnly(String yaml, Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("application.yml"), yaml);
        return new SpringApplicationBuilder().properties("spring.config.location=" + file.toUri());
    }

    private static ExampleApp start(SpringApplicationBuilder app) {
        return new ExampleApp(app.run("--server.address=127.0.0.1", "--server.port=0"));
    }

    int port() {
        return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    @Override
    public void close() {
        context.close();
    }
}
