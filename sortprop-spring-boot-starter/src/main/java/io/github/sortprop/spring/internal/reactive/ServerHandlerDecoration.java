package io.github.sortprop.spring.internal.reactive;

import static io.github.sortprop.spring.internal.Logs.LOG;

import io.github.sortprop.spring.internal.Reflection;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ApplicationContext;
import org.springframework.http.server.reactive.HttpHandler;

/**
 * Decorates the {@code HttpHandler} on its way from the context to the server, so the bean stays what it is. Boot has no
 * extension point there. An {@code HttpHandlerDecoratorFactory} would miss a handler of the app's own, and is a
 * {@code Function}, which Spring Cloud Function takes for one of the app's.
 */
public record ServerHandlerDecoration(ApplicationContext context, UnaryOperator<HttpHandler> decorator)
        implements SmartInitializingSingleton {

    /** Boot 4 moved these types, and kept their names and fields. */
    private static final List<String> PACKAGES = List.of(
            "org.springframework.boot.web.reactive.context.", "org.springframework.boot.web.server.reactive.context.");

    private static final String CONTEXT = "ReactiveWebServerApplicationContext";

    /** Boot asks this for the bean just before it starts the server. */
    private static final String SUPPLIER = "serverManager.handler.handlerSupplier";

    @Override
    public void afterSingletonsInstantiated() {
        if (PACKAGES.stream().noneMatch(in -> Reflection.isOrExtends(context.getClass(), in + CONTEXT))) {
            return;
        }
        try {
            DirectFieldAccessor fields = new DirectFieldAccessor(context);
            Supplier<?> bean = (Supplier<?>) Objects.requireNonNull(fields.getPropertyValue(SUPPLIER));
            fields.setPropertyValue(SUPPLIER, (Supplier<?>) () -> decorator.apply((HttpHandler) bean.get()));
        } catch (RuntimeException e) {
            LOG.warn("sortprop cannot get ahead of the HttpHandler (" + e
                    + "), so it runs as the first WebFilter. A handler of your own must run the WebFilter beans.");
        }
    }

    public static final class Hints implements RuntimeHintsRegistrar {

        @Override
        public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
            PACKAGES.forEach(in -> hints.reflection()
                    .registerTypeIfPresent(loader, in + CONTEXT, type -> type.withField("serverManager"))
                    .registerTypeIfPresent(loader, in + "WebServerManager", type -> type.withField("handler"))
                    .registerTypeIfPresent(
                            loader,
                            in + "WebServerManager$DelayedInitializationHttpHandler",
                            type -> type.withField("handlerSupplier")));
        }
    }
}
