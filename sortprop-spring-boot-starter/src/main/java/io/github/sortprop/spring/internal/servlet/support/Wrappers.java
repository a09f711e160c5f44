package io.github.sortprop.spring.internal.servlet.support;

import java.util.IdentityHashMap;
import java.util.function.UnaryOperator;

/** Wraps each of one request's objects once, since apps keep open requests and responses in sets, and lock on them. */
public final class Wrappers<T> implements UnaryOperator<T> {
    private final UnaryOperator<T> wrap;
    private final IdentityHashMap<T, T> made = new IdentityHashMap<>(1);

    /** The operator must return an argument that it has wrapped already as it is. */
    public Wrappers(UnaryOperator<T> wrap) {
        this.wrap = wrap;
    }

    @Override
    public synchronized T apply(T bare) {
        return made.computeIfAbsent(bare, wrap);
    }
}
