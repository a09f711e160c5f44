package io.github.sortprop.spring.internal.reactive;

import io.github.sortprop.Property;
import io.github.sortprop.spring.internal.decision.Lines;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.springframework.http.HttpHeaders;
import org.springframework.util.ClassUtils;

/**
 * Converts between lines and {@link HttpHeaders}. That class stopped being a {@code Map} in Spring 7, so only methods
 * that link on both versions are used.
 */
public final class HeaderLines {

    /** It exists from Spring 6.1.15 on. */
    private static final boolean HAS_HEADER_SET = ClassUtils.hasMethod(HttpHeaders.class, "headerSet");

    private HeaderLines() {}

    /** Keeps each name's lines together. */
    public static List<Property> read(HttpHeaders headers) {
        List<Property> lines = new ArrayList<>();
        BiConsumer<String, List<String>> add =
                (name, values) -> values.forEach(value -> lines.add(new Property(name, value == null ? "" : value)));
        if (HAS_HEADER_SET) {
            headers.headerSet().forEach(header -> add.accept(header.getKey(), header.getValue()));
        } else {
            // On Netty this gives a name once for each spelling, each time with all the values.
            Set<String> seen = new HashSet<>();
            headers.forEach((name, values) -> add.accept(name, seen.add(Lines.lower(name)) ? values : List.of()));
        }
        return Collections.unmodifiableList(lines);
    }

    static HttpHeaders toHeaders(List<Property> lines) {
        HttpHeaders headers = new HttpHeaders();
        lines.forEach(line -> headers.add(line.key(), line.value()));
        return headers;
    }
}
