package io.github.sortprop.spring.bench;

import io.github.sortprop.spring.support.RunningApp;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.websocket.servlet.WebSocketServletAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.web.embedded.jetty.JettyServletWebServerFactory;
import org.springframework.boot.web.embedded.netty.NettyReactiveWebServerFactory;
import org.springframework.boot.web.embedded.tomcat.TomcatServletWebServerFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** An app with Actuator and Micrometer that does next to nothing, so that our share of its time is as large as it gets. */
@EnableAutoConfiguration
@RestController
public class IdleApp {

    static final List<String> SERVERS = List.of("Tomcat", "Jetty", "Netty");

    /** What an app has of sortprop. */
    enum Setup {
        PLAIN(RunningApp.WITHOUT_SORTPROP + "," + WebSocketServletAutoConfiguration.class.getName()),
        REQUESTS("sortprop.request-headers.enabled=true"),
        RESPONSES("sortprop.response-headers.enabled=true"),
        FILTER("sortprop.request-headers.in-server=false");

        private final String setting;

        Setup(String setting) {
            this.setting = setting;
        }
    }

    /** Takes a server and a {@link Setup}, and prints the port. For each byte of input it then prints the JIT's milliseconds. */
    public static void main(String[] args) throws IOException {
        System.out.println(port(start(args[0], Setup.valueOf(args[1]))));
        while (System.in.read() >= 0) {
            System.out.println(ManagementFactory.getCompilationMXBean().getTotalCompilationTime());
        }
    }

    static ConfigurableApplicationContext start(String server, Setup setup) {
        return new SpringApplicationBuilder(IdleApp.class)
                .web(server.equals("Netty") ? WebApplicationType.REACTIVE : WebApplicationType.SERVLET)
                .initializers((GenericApplicationContext context) -> context.registerBeanDefinition(
                        "factory",
                        new RootBeanDefinition(
                                switch (server) {
                                    case "Tomcat" -> TomcatServletWebServerFactory.class;
                                    case "Jetty" -> JettyServletWebServerFactory.class;
                                    default -> NettyReactiveWebServerFactory.class;
                                })))
                .properties(
                        "server.port=0",
                        "server.address=127.0.0.1",
                        "server.shutdown=immediate",
                        "server.tomcat.max-keep-alive-requests=-1",
                        "spring.main.banner-mode=off",
                        "logging.level.root=error",
                        "spring.autoconfigure.exclude=" + WebSocketServletAutoConfiguration.class.getName())
                .properties(setup.setting)
                .run();
    }

    static int port(ConfigurableApplicationContext app) {
        return app.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    @GetMapping("/")
    ResponseEntity<String> index() {
        return ResponseEntity.ok()
                .header("Cache-Control", "private, no-store")
                .header("X-Frame-Options", "DENY")
                .body("ok");
    }
}
