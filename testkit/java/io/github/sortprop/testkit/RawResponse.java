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

    /** The body of a 200, and otherwise the status, since error pages hold the time. */
    public String outcome() {
        return status == 200 ? body : String.valueOf(status);
    }

    /** Reads a body that holds one {@code Name: value} a line. */
    public List<Property> bodyLines() {
        return body.lines().map(HeaderCase::line).toList();
    }
}
