package io.github.sortprop.spring.internal.settings;

import io.github.sortprop.spring.internal.Logs;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.method.HandlerMethod;

/** Finds the request headers that controllers bind to a collection or an array. It reads types, and creates no bean. */
final class ControllerHeaders {

    private static final Pattern HEADER_NAME = Pattern.compile("[\\w!#$%&'+.^`|~-]+");

    private final ConfigurableListableBeanFactory beans;
    private final Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    private ControllerHeaders(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
    }

    /** Some may be no {@linkplain #isHeaderName header name}: evaluating an expression could create beans too early. */
    static Set<String> find(ConfigurableListableBeanFactory beans) {
        ControllerHeaders search = new ControllerHeaders(beans);
        for (String bean : beans.getBeanNamesForType(Object.class, true, false)) {
            try {
                search.inspect(bean);
            } catch (RuntimeException | LinkageError unloadable) {
                // Spring passes over such a bean too, when it looks for controllers.
                Logs.LOG.debug("Cannot tell whether bean " + bean + " is a controller", unloadable);
            }
        }
        return search.names;
    }

    static boolean isHeaderName(String name) {
        return HEADER_NAME.matcher(name).matches();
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
                if (header != null && takesManyValues(ResolvableType.forMethodParameter(parameter))) {
                    nameOf(header, parameter).ifPresent(names::add);
                }
            }
        }
    }

    private static boolean takesManyValues(ResolvableType type) {
        return type.toClass() == Optional.class
                ? takesManyValues(type.getGeneric(0))
                : type.isArray() || Collection.class.isAssignableFrom(type.toClass());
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
