package io.github.sortprop.spring.internal.server;

import java.lang.reflect.Field;
import java.util.Objects;
import org.springframework.util.ReflectionUtils;

/** Opens a private field of a server's. Each needs a runtime hint. */
public final class Fields {

    private Fields() {}

    public static Field of(Class<?> type, String name) {
        Field field = Objects.requireNonNull(ReflectionUtils.findField(type, name));
        ReflectionUtils.makeAccessible(field);
        return field;
    }
}
