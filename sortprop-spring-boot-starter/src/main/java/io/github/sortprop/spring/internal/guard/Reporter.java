package io.github.sortprop.spring.internal.guard;

import io.github.sortprop.http.HeaderEvent;

/** Hears of each repeated header once. */
public interface Reporter {

    /** {@code bodyUnreadable} marks a refusal that the container forces, where the policy would accept. */
    void report(HeaderEvent event, boolean bodyUnreadable);
}
