package io.github.sortprop.spring.internal.server;

import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;

/** The way into one server's package. Each is listed in {@code spring.factories}, so nothing else links to that server. */
public interface ServerSupport {

    ServerKind kind();

    /** Gives the server's own request or response as an object with those of the {@link ServerViews} that it can offer. */
    Object viewOf(Object own);

    default void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {}
}
