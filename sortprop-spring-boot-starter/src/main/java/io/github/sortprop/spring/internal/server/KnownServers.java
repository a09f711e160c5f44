package io.github.sortprop.spring.internal.server;

import static io.github.sortprop.spring.internal.Logs.LOG;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.core.io.support.SpringFactoriesLoader;

/** Puts a question to the server that made a request or a response. */
public final class KnownServers implements RuntimeHintsRegistrar {

    private static final Map<ServerKind, ServerSupport> PRESENT = new EnumMap<>(ServerKind.class);

    static {
        SpringFactoriesLoader.forDefaultResourceLocation(KnownServers.class.getClassLoader())
                .load(
                        ServerSupport.class,
                        (type, name, absent) ->
                                LOG.debug(name + " does not load, as is usual without its server: " + absent))
                .forEach(support -> PRESENT.put(support.kind(), support));
    }

    /** The answer is empty where the server has no such view, is unknown, or hides its classes from a WAR. */
    public static <V, T> Optional<T> ask(@Nullable Object own, Class<V> view, Function<V, @Nullable T> question) {
        if (own == null) {
            return Optional.empty();
        }
        ServerSupport support = PRESENT.get(ServerKind.of(own));
        try {
            Object offered = support == null ? null : support.viewOf(own);
            return view.isInstance(offered)
                    ? Optional.ofNullable(question.apply(view.cast(offered)))
                    : Optional.empty();
        } catch (RuntimeException | LinkageError failure) {
            if (LOG.isDebugEnabled()) {
                // An exception's message may quote a header.
                LOG.debug("sortprop cannot use %s as a %s, and goes on without it: %s"
                        .formatted(
                                own.getClass().getName(),
                                view.getSimpleName(),
                                failure instanceof LinkageError
                                        ? failure
                                        : failure.getClass().getName()));
            }
            return Optional.empty();
        }
    }

    static List<HookInstaller<?>> hookInstallers() {
        return PRESENT.values().stream()
                .filter(HookInstaller.class::isInstance)
                .<HookInstaller<?>>map(HookInstaller.class::cast)
                .toList();
    }

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
        PRESENT.values().forEach(support -> support.registerHints(hints, loader));
        hookInstallers().forEach(installer -> installer.factory().registerHints(hints, loader));
    }
}
