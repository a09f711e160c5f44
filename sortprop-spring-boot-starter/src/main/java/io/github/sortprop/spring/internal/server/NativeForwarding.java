package io.github.sortprop.spring.internal.server;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.cloud.CloudPlatform;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.util.function.SingletonSupplier;

/** A server's own reading of the forwarding headers. It comes before any filter, so only a hook can steer it. */
public final class NativeForwarding {

    public static final String OLD_KEY = "server.forward-headers-strategy";
    public static final String NEW_KEY = "server.request.header.forwarded.strategy";
    public static final List<String> HEADERS = List.of(
            "Forwarded",
            "X-Forwarded-For",
            "X-Forwarded-Host",
            "X-Forwarded-Port",
            "X-Forwarded-Prefix",
            "X-Forwarded-Proto",
            "X-Forwarded-Ssl");

    private final SingletonSupplier<Boolean> on;

    /** A container that can be asked knows better than Boot's settings, which do not reach a standalone one. */
    public NativeForwarding(Supplier<@Nullable Object> servletContext, Environment environment) {
        on = SingletonSupplier.of(
                () -> KnownServers.ask(servletContext.get(), "its forwarding", ServerSupport::forwards)
                        .orElseGet(() -> isSet(environment)));
    }

    public boolean isOn() {
        return on.obtain();
    }

    /** A new set of the names among these lines that the server reads. Both find a name in any case. */
    public Set<String> namesAmong(Map<String, String> lines) {
        Set<String> read = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        if (!lines.isEmpty() && isOn()) {
            HEADERS.stream().filter(lines::containsKey).forEach(read::add);
        }
        return read;
    }

    private static boolean isSet(Environment environment) {
        Binder binder = Binder.get(environment);
        String strategy = binder.bind(NEW_KEY, String.class)
                .orElseGet(() -> binder.bind(OLD_KEY, String.class).orElse(""))
                .strip();
        CloudPlatform platform = CloudPlatform.getActive(environment);
        return strategy.isEmpty()
                ? platform != null && platform.isUsingForwardHeaders()
                : strategy.matches("(?i)native|web.?server");
    }
}
