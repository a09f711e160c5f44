package io.github.sortprop.spring.internal.server;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Boot's extension point for each server. Boot 4 moved these types and kept their names, so one jar can reach them only
 * by reflection.
 */
enum BootFactory {
    TOMCAT(
            "ConfigurableTomcatWebServerFactory",
            "addContextCustomizers",
            "TomcatContextCustomizer",
            "web.embedded.tomcat",
            "tomcat"),
    JETTY(
            "ConfigurableJettyWebServerFactory",
            "addServerCustomizers",
            "JettyServerCustomizer",
            "web.embedded.jetty",
            "jetty"),
    NETTY(
            "NettyReactiveWebServerFactory",
            "addServerCustomizers",
            "NettyServerCustomizer",
            "web.embedded.netty",
            "reactor.netty");

    private final String factory;
    private final String adder;
    private final String customizer;
    private final String boot3Package;
    private final String boot4Package;

    BootFactory(String factory, String adder, String customizer, String boot3Package, String boot4Package) {
        this.factory = factory;
        this.adder = adder;
        this.customizer = customizer;
        this.boot3Package = boot3Package;
        this.boot4Package = boot4Package;
    }

    /** Does nothing to another server's factory. The action gets the customizer's argument, and gives its result. */
    void addCustomizer(Object target, UnaryOperator<Object> action) {
        Class<?> type = load(factory, target.getClass().getClassLoader());
        if (type != null && type.isInstance(target)) {
            Class<?> contract = customizerBeside(type);
            Object customizers = Array.newInstance(contract, 1);
            Array.set(customizers, 0, implement(contract, action));
            ReflectionUtils.invokeMethod(adderOf(type), target, customizers);
        }
    }

    void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
        Class<?> type = ClassUtils.isPresent(serverClass(), loader) ? load(factory, loader) : null;
        if (type != null) {
            Class<?> contract = customizerBeside(type);
            hints.reflection()
                    .registerMethod(adderOf(type), ExecutableMode.INVOKE)
                    .registerType(contract)
                    .registerType(contract.arrayType());
            hints.proxies().registerJdkProxy(contract);
        }
    }

    /** Boot 3 has every factory whatever the classpath, but their methods cannot be listed without the server. */
    private String serverClass() {
        return switch (this) {
            case TOMCAT -> "org.apache.catalina.startup.Tomcat";
            case JETTY -> "org.eclipse.jetty.server.Server";
            case NETTY -> "reactor.netty.http.server.HttpServer";
        };
    }

    private Method adderOf(Class<?> type) {
        return ClassUtils.getMethod(type, adder, customizerBeside(type).arrayType());
    }

    private Class<?> customizerBeside(Class<?> type) {
        return ClassUtils.resolveClassName(type.getPackageName() + "." + customizer, type.getClassLoader());
    }

    private @Nullable Class<?> load(String simpleName, @Nullable ClassLoader loader) {
        for (String place : List.of(boot3Package, boot4Package)) {
            String name = "org.springframework.boot." + place + "." + simpleName;
            if (ClassUtils.isPresent(name, loader)) {
                return ClassUtils.resolveClassName(name, loader);
            }
        }
        return null;
    }

    private static Object implement(Class<?> contract, UnaryOperator<Object> action) {
        return Proxy.newProxyInstance(
                contract.getClassLoader(),
                new Class<?>[] {contract},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "equals" -> proxy == arguments[0];
                    case "hashCode" -> System.identityHashCode(proxy);
                    case "toString" -> "sortprop's hook";
                    default -> action.apply(arguments[0]);
                });
    }
}
