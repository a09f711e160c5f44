package io.github.sortprop.spring.internal.servlet.body;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.sortprop.spring.internal.server.FormLimits;
import io.github.sortprop.spring.internal.server.ServerKind;
import io.github.sortprop.spring.internal.servlet.support.ContainerObjects;
import jakarta.servlet.ServletRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.util.unit.DataSize;

/**
 * What each container makes of a joined {@code Content-Type}. It parses bodies by its own copy of that header, which no
 * wrapper reaches, and trying it out would consume the body. Tests check these rules against the real containers.
 */
enum ContainerParsing {
    /** Also stands for any other container. */
    TOMCAT("server.tomcat.max-http-form-post-size", "server.tomcat.max-parameter-count"),
    JETTY("server.jetty.max-http-form-post-size", "server.jetty.max-form-keys"),
    UNDERTOW("server.undertow.max-http-post-size", "server.undertow.max-parameters");

    private final String sizeKey;
    private final String countKey;

    ContainerParsing(String sizeKey, String countKey) {
        this.sizeKey = sizeKey;
        this.countKey = countKey;
    }

    static ContainerParsing of(ServletRequest request) {
        return switch (ServerKind.of(ContainerObjects.of(request))) {
            case JETTY -> JETTY;
            case UNDERTOW -> UNDERTOW;
            default -> TOMCAT;
        };
    }

    /** For a container that cannot be asked: its limits as Boot would set them, which takes some numbers for unset. */
    FormLimits limitsFrom(Environment environment) {
        Binder binder = Binder.get(environment);
        long size = binder.bind(sizeKey, DataSize.class).map(DataSize::toBytes).orElse(0L);
        boolean unset = size == 0 || (size < 0 && this != TOMCAT);
        long defaultSize = this == JETTY ? 200_000 : 2 << 20;
        int count = binder.bind(countKey, Integer.class).orElse(this == TOMCAT ? 10_000 : 1000);
        return new FormLimits(unset ? defaultSize : size, count);
    }

    /** What the limit on parameters counts: on Jetty the different names, and on Tomcat the query's parameters too. */
    long countParameters(String form, @Nullable String query) {
        return this == JETTY
                ? UrlEncoded.parse(form, ISO_8859_1).size()
                : UrlEncoded.countPairs(form) + (this == TOMCAT && query != null ? UrlEncoded.countPairs(query) : 0);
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
}
