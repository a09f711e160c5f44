package io.github.sortprop.spring.internal.server;

import java.lang.reflect.Array;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Boot's extension point for one server. Boot 4 moved these types and kept their names, so one jar can reach them only by
 * reflection.
 *
 * @param packages where the factory and its customizer are, under {@code org.springframework.boot}
 * @param serverClass a class of the server itself
 * @param installer takes what Boot hands to the customizer, and gives that customizer's result
 */
public record BootFactory(
        List<String> packages,
        String factory,
        String adder,
        String customizer,
        String serverClass,
        BiFunction<Object, HookContext, Object> installer) {

    /** Does nothing to another server's factory. */
    void addCustomizer(Object target, HookContext hook) {
        Class<?> type = load(target.getClass().getClassLoader());
        if (type != null && type.isInstance(target)) {
            Class<?> contract = customizerBeside(type);
            Object customizers = Array.newInstance(contract, 1);
            Array.set(customizers, 0, implement(contract, hook));
            ReflectionUtils.invokeMethod(ClassUtils.getMethod(type, adder, contract.arrayType()), target, customizers);
        }
    }

    void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
        // Boot 3 has every factory whatever the classpath, but their methods cannot be listed without the server.
        Class<?> type = ClassUtils.isPresent(serverClass, loader) ? load(loader) : null;
        if (type != null) {
            Class<?> contract = customizerBeside(type);
            hints.reflection()
                    .registerMethod(ClassUtils.getMethod(type, adder, contract.arrayType()), ExecutableMode.INVOKE)
                    .registerType(contract)
                    .registerType(contract.arrayType());
            hints.proxies().registerJdkProxy(contract);
        }
    }

    private Class<?> customizerBeside(Class<?> type) {
        return ClassUtils.resolveClassName(type.getPackageName() + "." + customizer, type.getClassLoader());
    }

    private @Nullable Class<?> load(@Nullable ClassLoader loader) {
        for (String place : packages) {
            String name = "org.springframework.boot." + place + "." + factory;
            if (ClassUtils.isPresent(name, loader)) {
                return ClassUtils.resolveClassName(name, loader);
            }
        }
        return null;
    }

    /** The customizer has one method, with one argument. */
    private Object implement(Class<?> contract, HookContext hook) {
        return Proxy.newProxyInstance(
                contract.getClassLoader(),
                new Class<?>[] {contract},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "equals" -> proxy == arguments[0];
                    case "hashCode" -> System.identityHashCode(proxy);
                    case "toString" -> "sortprop's hook";
                    default -> {
                        Object[] result = {arguments[0]};
                        hook.attempt(() -> result[0] = installer.apply(arguments[0], hook));
                        yield result[0];
                    }
                });
    }
}
