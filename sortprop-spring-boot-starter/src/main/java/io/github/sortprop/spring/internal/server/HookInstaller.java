package io.github.sortprop.spring.internal.server;

/**
 * The {@link ServerSupport} of a server that has a hook.
 *
 * @param <T> what Boot hands to a customizer of that server
 */
public interface HookInstaller<T> {

    BootFactory<T> factory();

    /** Gives the customizer's result. */
    T install(T target, HookContext hook);
}
