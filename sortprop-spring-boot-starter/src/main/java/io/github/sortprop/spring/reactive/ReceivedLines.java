package io.github.sortprop.spring.reactive;

import io.github.sortprop.Property;
import java.util.List;

/** Carries the received lines in the Reactor context and the exchange's attributes, both of which apps log. */
record ReceivedLines(List<Property> lines) {

    static final String ATTRIBUTE = ReceivedLines.class.getName();

    @Override
    public String toString() {
        return lines.size() + " header lines";
    }
}
