package io.github.sortprop.spring.internal.reactive;

import io.github.sortprop.Property;
import java.util.List;

/** Carries the received lines in the Reactor context and the exchange's attributes, both of which apps log. */
public record ReceivedLines(List<Property> lines) {

    public static final String ATTRIBUTE = ReceivedLines.class.getName();

    @Override
    public String toString() {
        return lines.size() + " header lines";
    }
}
