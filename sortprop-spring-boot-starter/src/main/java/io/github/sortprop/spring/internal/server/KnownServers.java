package io.github.sortprop.spring.internal.server;

import static io.github.sortprop.spring.internal.Logs.LOG;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.core.io.support.SpringFactoriesLoader;

/** Puts a question to the server that made a request or a response. */
public final class KnownServers implements RuntimeHintsRegistrar {

    private static final List<ServerSupport> PRESENT = SpringFactoriesLoader.forDefaultResourceLocation(
                    KnownServers.class.getClassLoader())
            .load(
                    ServerSupport.class,
                    (type, name, absent) ->
                            LOG.debug(name + " does not load, as is usual without its server: " + absent));

    /**
     * The answer is empty where the server has none, is unknown, fails, or hides its classes from a WAR.
     *
     * @param what names the answer for the log
     */
    public static <T> Optional<T> ask(
            @Nullable Object own, String what, BiFunction<ServerSupport, Object, @Nullable T> question) {
        if (own == null) {
            return Optional.empty();
        }
        String type = own.getClass().getName();
        try {
            for (ServerSupport server : PRESENT) {
                if (type.startsWith(server.packagePrefix())) {
                    return Optional.ofNullable(question.apply(server, own));
                }
            }
        } catch (RuntimeException | LinkageError failure) {
            if (LOG.isDebugEnabled()) {
                // An exception's message may quote a header.
                Object cause = failure instanceof LinkageError
                        ? failure
                        : failure.getClass().getName();
                LOG.debug("sortprop cannot ask %s for %s, and goes on without it: %s".formatted(type, what, cause));
            }
        }
        return Optional.empty();
    }

    /** A server that cannot be asked for its socket may have taken the address that the web stack gives from a header. */
    public static @Nullable String peerOf(
            @Nullable Object own, Supplier<@Nullable String> address, Function<String, @Nullable String> header) {
        return ask(own, "the peer", ServerSupport::peer)
                .orElseGet(() -> header.apply("X-Forwarded-For") == null && header.apply("Forwarded") == null
                        ? address.get()
                        : null);
    }

    static Stream<BootFactory> factories() {
        return PRESENT.stream().map(ServerSupport::factory).filter(Objects::nonNull);
    }

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
        PRESENT.forEach(server -> server.registerHints(hints, loader));
        factories().forEach(factory -> factory.registerHints(hints, loader));
    }
}
