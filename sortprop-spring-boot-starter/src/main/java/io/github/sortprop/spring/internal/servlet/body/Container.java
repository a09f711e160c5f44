package io.github.sortprop.spring.internal.servlet.body;

import io.github.sortprop.spring.internal.guard.Lines;
import jakarta.servlet.ServletContext;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.util.unit.DataSize;

/**
 * What each container makes of a joined {@code Content-Type}. It parses bodies by its own copy of that header, which no
 * wrapper reaches, and trying it out would consume the body. Tests check these rules against the real containers.
 */
public enum Container {
    /** Also stands for any other container. */
    TOMCAT,
    JETTY,
    UNDERTOW;

    /** What the container would allow a form. A negative limit is none. */
    public record FormLimits(long bytes, int parameters) {}

    static Container of(ServletContext context) {
        String server = Lines.lower(context.getServerInfo());
        return server.contains("jetty") ? JETTY : server.contains("undertow") ? UNDERTOW : TOMCAT;
    }

    public static Map<Container, FormLimits> limitsFrom(Environment environment) {
        Binder binder = Binder.get(environment);
        return Map.of(
                TOMCAT,
                        limits(
                                binder,
                                "server.tomcat.max-http-form-post-size",
                                2 << 20,
                                "server.tomcat.max-parameter-count"),
                JETTY, limits(binder, "server.jetty.max-http-form-post-size", 200_000, "server.jetty.max-form-keys"),
                UNDERTOW,
                        limits(
                                binder,
                                "server.undertow.max-http-post-size",
                                2 << 20,
                                "server.undertow.max-parameters"));
    }

    boolean parsesFormsOf(String method) {
        return method.equals("POST") || (this == JETTY && method.equals("PUT"));
    }

    boolean readsAsForm(ContentType own) {
        return this == UNDERTOW
                ? own.line().startsWith(ContentType.FORM)
                : own.type().equals(ContentType.FORM);
    }

    /** Jetty takes a form's charset from its own copy too, and fails on one that runs into the next type. */
    boolean decodesForm(ContentType own) {
        return this != JETTY || own.rawValues("charset").stream().noneMatch(charset -> charset.contains(","));
    }

    /** Undertow takes the first boundary and stops at a space; the others take the last. Tomcat reads past a quote. */
    @Nullable
    String boundaryIn(ContentType own) {
        List<String> values = own.rawValues("boundary");
        if (values.isEmpty()) {
            return null;
        }
        String value = values.get(this == UNDERTOW ? 0 : values.size() - 1);
        if (this != TOMCAT && value.startsWith("\"")) {
            return value.split("\"", 3)[1];
        }
        return this == UNDERTOW ? value.split("[ \t]", 2)[0] : ContentType.unquoted(value);
    }

    private static FormLimits limits(Binder binder, String sizeKey, long defaultBytes, String countKey) {
        return new FormLimits(
                binder.bind(sizeKey, DataSize.class).map(DataSize::toBytes).orElse(defaultBytes),
                binder.bind(countKey, Integer.class).orElse(1000));
    }
}
