package io.github.sortprop.testkit;

import io.github.sortprop.Property;
import java.util.List;

/** A response with its header lines exactly as they crossed the socket. */
public record RawResponse(int status, List<Property> lines, String body) {

    public List<String> header(String name) {
        return lines.stream()
                .filter(line -> line.key().equalsIgnoreCase(name))
                .map(Property::value)
                .toList();
    }

    /** Reads a body that holds one {@code Name: value} a line. */
    public List<Property> bodyLines() {
        return body.lines().map(HeaderCase::line).toList();
    }
}
