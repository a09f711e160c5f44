package io.github.sortprop.spring.internal.decision;

import io.github.sortprop.Property;
import io.github.sortprop.http.HeaderEvent;
import java.util.List;

/** Hears what a guard finds. */
public interface RepeatListener {

    /** Once for each repeated header. {@code bodyUnreadable} marks a refusal where the policy alone would accept. */
    void header(HeaderEvent event, boolean bodyUnreadable, Sender sender);

    /** Once for each request that had any, after its headers. */
    default void request(List<HeaderEvent> events, List<Property> received, Sender sender) {}
}
