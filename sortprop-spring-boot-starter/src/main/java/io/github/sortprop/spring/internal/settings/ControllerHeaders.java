package io.github.sortprop.spring.internal.settings;

import io.github.sortprop.spring.internal.Logs;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.env.Environment;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.method.HandlerMethod;

/** Learns about request headers from the types that controllers bind them to. It reads types, and creates no bean. */
final class ControllerHeaders {

    /** An expression is none, and stays as it is, since evaluating it could create beans. */
    private static final Predicate<String> IS_NAME =
            Pattern.compile("[\\w!#$%&'+.^`|~-]+").asMatchPredicate();

    private static final List<Class<?>> COMMA_FREE_TYPES = List.of(Number.class, Boolean.class, UUID.class, Enum.class);
    private static final List<String> API_VERSION_KEYS =
            List.of("spring.mvc.apiversion.use.header", "spring.webflux.apiversion.use.header");

    private final ConfigurableListableBeanFactory beans;
    private final Set<String> lists = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Boolean> isCommaFree = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    ControllerHeaders(ConfigurableListableBeanFactory beans, Environment environment) {
        this.beans = beans;
        for (String bean : beans.getBeanNamesForType(Object.class, true, false)) {
            try {
                inspect(bean);
            } catch (RuntimeException | LinkageError unloadable) {
                // Spring passes over such a bean too, when it looks for controllers.
                Logs.LOG.debug("Cannot tell whether bean " + bean + " is a controller", unloadable);
            }
        }
        for (String key : API_VERSION_KEYS) {
            Binder.get(environment).bind(key, String.class).ifBound(name -> isCommaFree.put(name, true));
        }
    }

    /** The names that some controller binds to a collection or an array. */
    List<String> lists() {
        return lists.stream().filter(IS_NAME).toList();
    }

    /** The names that every controller binds to a type whose text has no comma, and that of the API version. */
    List<String> commaFree() {
        return isCommaFree.keySet().stream()
                .filter(name -> isCommaFree.getOrDefault(name, false) && IS_NAME.test(name))
                .toList();
    }

    private void inspect(String bean) {
        Class<?> type = beans.getType(bean, false);
        if (type == null
                || !(AnnotatedElementUtils.hasAnnotation(type, Controller.class)
                        || AnnotatedElementUtils.hasAnnotation(type, ControllerAdvice.class))) {
            return;
        }
        ReflectionUtils.MethodFilter withParameters = method -> method.getParameterCount() > 0;
        for (Method method : MethodIntrospector.selectMethods(ClassUtils.getUserClass(type), withParameters)) {
            // Its parameters have the annotations of interfaces too.
            for (MethodParameter parameter : new HandlerMethod(bean, beans, method).getMethodParameters()) {
                RequestHeader header = parameter.getParameterAnnotation(RequestHeader.class);
                if (header != null) {
                    nameOf(header, parameter).ifPresent(name -> learn(name, parameter));
                }
            }
        }
    }

    private void learn(String name, MethodParameter parameter) {
        ResolvableType declared = ResolvableType.forMethodParameter(parameter);
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(
                (declared.toClass() == Optional.class ? declared.getGeneric(0) : declared).toClass());
        boolean list = type.isArray() || Collection.class.isAssignableFrom(type);
        if (list && lists.add(name) && !IS_NAME.test(name)) {
            Logs.LOG.warn(
                    "A controller binds the header " + name
                            + " to a collection, and sortprop cannot tell its name at start-up. To keep every line, put that name under sortprop.request-headers.policies.preserve.");
        }
        // A format lets a number be written as 1,000.
        boolean formatted = parameter.hasParameterAnnotation(NumberFormat.class)
                || parameter.hasParameterAnnotation(DateTimeFormat.class);
        isCommaFree.merge(
                name,
                !formatted && COMMA_FREE_TYPES.stream().anyMatch(free -> free.isAssignableFrom(type)),
                Boolean::logicalAnd);
    }

    private Optional<String> nameOf(RequestHeader header, MethodParameter parameter) {
        String name = header.name().isEmpty() ? header.value() : header.name();
        if (name.isEmpty()) {
            parameter.initParameterNameDiscovery(new DefaultParameterNameDiscoverer());
            return Optional.ofNullable(parameter.getParameterName());
        }
        try {
            return Optional.ofNullable(beans.resolveEmbeddedValue(name));
        } catch (IllegalArgumentException unresolvable) {
            return Optional.of(name);
        }
    }
}
