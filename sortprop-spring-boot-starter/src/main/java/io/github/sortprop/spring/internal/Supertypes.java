package io.github.sortprop.spring.internal;

/** Knows a class by its name, where only some versions of a library have it. */
public final class Supertypes {

    private Supertypes() {}

    /** Whether the type is the named class or extends it. */
    public static boolean include(Class<?> type, String className) {
        Class<?> parent = type.getSuperclass();
        return type.getName().equals(className) || (parent != null && include(parent, className));
    }
}
