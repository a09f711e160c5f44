package io.github.sortprop.spring.internal.server;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.core.io.support.SpringFactoriesLoader;

/** Finds the {@link ServerSupport} for a server's own request or response. */
public final class KnownServers implements RuntimeHintsRegistrar {

    /** One that does not load is for a server that the app lacks. */
    static final List<ServerSupport> ALL = SpringFactoriesLoader.forDefaultResourceLocation(
                    KnownServers.class.getClassLoader())
            .load(ServerSupport.class, (type, name, absent) -> {});

    /** The answer is empty on an unknown server, and on one that hides its classes from a WAR. */
    public static <T> Optional<T> ask(@Nullable Object own, BiFunction<ServerSupport, Object, @Nullable T> question) {
        for (ServerSupport server : ALL) {
            if (own != null && own.getClass().getName().startsWith(server.packagePrefix())) {
                try {
                    return Optional.ofNullable(question.apply(server, own));
                } catch (RuntimeException | LinkageError outOfReach) {
                    break;
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
        for (ServerSupport server : ALL) {
            server.registerHints(hints, loader);
            Optional.ofNullable(server.factory()).ifPresent(factory -> factory.registerHints(hints, loader));
        }
    }
}
