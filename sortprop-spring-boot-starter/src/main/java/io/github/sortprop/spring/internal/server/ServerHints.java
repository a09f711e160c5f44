package io.github.sortprop.spring.internal.server;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;

/** Covers this package's reflection in a native image. */
public final class ServerHints implements RuntimeHintsRegistrar {

    static final String SERVLET_REQUEST = "jakarta.servlet.ServletRequest";
    static final String JETTY_REQUEST = "org.eclipse.jetty.server.Request";
    static final String NETTY_REQUEST = "reactor.netty.http.server.HttpServerRequest";
    static final String UNDERTOW_REQUEST = "io.undertow.server.HttpServerExchange";

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader classLoader) {
        for (String type : List.of(SERVLET_REQUEST, JETTY_REQUEST, NETTY_REQUEST, UNDERTOW_REQUEST)) {
            hints.reflection().registerTypeIfPresent(classLoader, type);
        }
        hints.reflection()
                .registerTypeIfPresent(
                        classLoader, "org.apache.catalina.connector.RequestFacade", type -> type.withField("request"));
        for (String servletVersion : List.of("ee10", "ee11")) {
            hints.reflection()
                    .registerTypeIfPresent(
                            classLoader,
                            "org.eclipse.jetty." + servletVersion + ".servlet.ServletApiRequest",
                            type -> type.withMethod("getRequest", List.of(), ExecutableMode.INVOKE));
        }
        for (BootFactory server : BootFactory.values()) {
            server.registerHints(hints, classLoader);
        }
    }
}
