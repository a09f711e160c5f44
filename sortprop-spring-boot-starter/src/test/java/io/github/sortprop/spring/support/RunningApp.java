package io.github.sortprop.spring.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.testkit.RawAjp;
import io.github.sortprop.testkit.RawConnection;
import io.github.sortprop.testkit.RawHttp;
import io.github.sortprop.testkit.RawResponse;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.json.JsonParserFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.StringUtils;

/** A Boot app on a free loopback port, on the server that the classpath has. */
public record RunningApp(ConfigurableApplicationContext context) implements AutoCloseable {

    /** Tomcat, Jetty, Undertow or Netty, as the build's execution is named. */
    public static final String SERVER = StringUtils.capitalize(System.getProperty("test.execution", "")
            .replaceAll("^webflux-on-", "")
            .replaceAll("^(default-test)?$", "tomcat"));

    /** The build runs these tests on both paths. */
    private static final boolean IN_SERVER = !"filter".equals(System.getProperty("test.path"));

    /** Whether a hook, not the filter, normalizes an app with the default settings. */
    public static final boolean HOOKED = IN_SERVER && !SERVER.equals("Undertow");

    /** Has Spring, not the server, read the forwarding headers. Boot 4.2 renames the key. */
    public static final String FORWARDED_HEADERS =
            SpringBootVersion.getVersion().startsWith("3.")
                    ? "server.forward-headers-strategy=framework"
                    : "server.request.header.forwarded.strategy=framework";

    /** Has the server read them. Boot 4.2 renames the value too. */
    public static final String NATIVE_FORWARDING = FORWARDED_HEADERS.replace(
            "=framework", SpringBootVersion.getVersion().startsWith("3.") ? "=native" : "=web-server");

    /** Leaves the jar on the classpath, but nothing of it in the app. */
    public static final String WITHOUT_SORTPROP =
            "spring.autoconfigure.exclude=io.github.sortprop.spring.SortpropAutoConfiguration,"
                    + "io.github.sortprop.spring.servlet.SortpropServletAutoConfiguration,"
                    + "io.github.sortprop.spring.reactive.SortpropReactiveAutoConfiguration";

    public static RunningApp start(Class<?> app, List<String> settings) {
        Stream<String> common = Stream.of(
                "server.port=0",
                "server.address=127.0.0.1",
                "server.shutdown=immediate",
                "spring.main.banner-mode=off",
                "spring.main.web-application-type="
                        + (app.getPackageName().contains(".reactive") ? "reactive" : "servlet"));
        SpringApplication application = new SpringApplication(app);
        application.setDefaultProperties(IN_SERVER ? Map.of() : Map.of("sortprop.request-headers.in-server", false));
        RunningApp running = new RunningApp(application.run(Stream.concat(common, settings.stream())
                .map(setting -> "--" + setting)
                .toArray(String[]::new)));
        assertThat(running.context.getBeanDefinitionNames())
                .as("the server")
                .anyMatch(name -> name.matches("(?i)" + SERVER + ".*WebServerFactory"));
        return running;
    }

    public static RunningApp start(Class<?> app, String... settings) {
        return start(app, List.of(settings));
    }

    public int port() {
        return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    public int managementPort() {
        return context.getEnvironment().getRequiredProperty("local.management.port", Integer.class);
    }

    public boolean speaksAjp() {
        return context.containsBean("ajp");
    }

    public RawConnection connect() throws IOException {
        return speaksAjp() ? new RawAjp(port()) : new RawHttp(port());
    }

    public RawResponse get(String path, String... lines) {
        return RawConnection.once(this::connect, "GET " + path, null, lines);
    }

    public RawResponse post(String path, String body, String... lines) {
        return RawConnection.once(this::connect, "POST " + path, body.getBytes(UTF_8), lines);
    }

    /** The sum of the counter's series that have these tags. */
    public long count(String... tags) {
        return (long)
                context.getBean(MeterRegistry.class).find("sortprop.headers.duplicates").tags(tags).counters().stream()
                        .mapToDouble(Counter::count)
                        .sum();
    }

    /** The endpoint's rows. The app must expose it. */
    @SuppressWarnings("unchecked")
    public List<Map<String, Object>> repeats() {
        return (List<Map<String, Object>>) JsonParserFactory.getJsonParser()
                .parseMap(get("/actuator/sortprop").body())
                .get("repeats");
    }

    @Override
    public void close() {
        context.close();
    }
}
