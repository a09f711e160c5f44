package io.github.sortprop.spring.twin;

import io.github.sortprop.Property;
import io.github.sortprop.testkit.HeaderCase;
import java.util.List;
import java.util.Locale;

/**
 * One request, and what its handler is to do with the response.
 *
 * @param handler the kind of handler, perhaps with a query
 * @param body one character for each byte; empty for none
 */
public record Call(
        Protocol protocol, String method, String handler, List<Property> lines, String body, List<Step> steps) {
    public enum Protocol {
        HTTP_1_1,
        /** HTTP/1.1, in one write with a request before it and one after it. */
        PIPELINED,
        HTTP_2
    }

    public static Call get(Protocol protocol, String handler, List<Step> steps) {
        return new Call(protocol, "GET", handler, List.of(), "", steps);
    }

    Call withLines(List<Property> other) {
        return new Call(protocol, method, handler, other, body, steps);
    }

    Call withSteps(List<Step> other) {
        return new Call(protocol, method, handler, lines, body, other);
    }

    String target() {
        return "/twin/" + handler;
    }

    List<String> header(String name) {
        return HeaderCase.byName(lines).getOrDefault(name.toLowerCase(Locale.ROOT), List.of());
    }

    @Override
    public String toString() {
        return "%s %s %s %s %s"
                .formatted(
                        protocol,
                        method,
                        handler,
                        lines.stream()
                                .map(line -> line.key() + ": " + line.value())
                                .toList(),
                        steps);
    }
}
