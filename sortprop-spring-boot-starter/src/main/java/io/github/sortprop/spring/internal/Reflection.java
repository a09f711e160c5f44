package io.github.sortprop.spring.internal;

import java.lang.reflect.Field;
import java.util.Objects;
import org.springframework.util.ReflectionUtils;

/** Reaches what a library keeps private, or has only in some versions. */
public final class Reflection {

    private Reflection() {}

    public static boolean isOrExtends(Class<?> type, String className) {
        Class<?> parent = type.getSuperclass();
        return type.getName().equals(className) || (parent != null && isOrExtends(parent, className));
    }

    /** Each field that is opened needs a runtime hint. */
    public static Field field(Class<?> type, String name) {
        Field field = Objects.requireNonNull(ReflectionUtils.findField(type, name));
        ReflectionUtils.makeAccessible(field);
        return field;
    }
}
