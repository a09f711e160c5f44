package io.github.sortprop.spring.internal.server;

import java.util.List;

/** Knows a server by the package of its own request or response. That needs none of its classes, which a WAR may not see. */
public enum ServerKind {
    TOMCAT("org.apache.catalina."),
    JETTY("org.eclipse.jetty."),
    NETTY("reactor.netty."),
    UNDERTOW("io.undertow."),
    OTHER("");

    private static final List<ServerKind> ALL = List.of(values());

    private final String packagePrefix;

    ServerKind(String packagePrefix) {
        this.packagePrefix = packagePrefix;
    }

    public static ServerKind of(Object own) {
        for (ServerKind kind : ALL) {
            if (own.getClass().getName().startsWith(kind.packagePrefix)) {
                return kind;
            }
        }
        return OTHER;
    }
}
