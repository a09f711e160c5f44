package io.github.sortprop.spring.twin;

import io.github.sortprop.Property;
import java.util.List;
import java.util.stream.Stream;

/** One call that a handler makes on its response before it answers, such as {@code add Vary: Origin} or {@code reset}. */
public record Step(String verb, String name, String value) {
    public static List<Step> of(String... texts) {
        return Stream.of(texts)
                .map(text -> (text + (text.contains(" ") ? "" : " :")).split(" |: ?", 3))
                .map(parts -> new Step(parts[0], parts[1], parts[2]))
                .toList();
    }

    static List<Step> adding(List<Property> lines) {
        return lines.stream()
                .map(line -> new Step("add", line.key(), line.value()))
                .toList();
    }

    @Override
    public String toString() {
        return verb + " " + name + ": " + value;
    }
}
