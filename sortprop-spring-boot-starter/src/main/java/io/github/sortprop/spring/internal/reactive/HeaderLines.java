package io.github.sortprop.spring.internal.reactive;

import io.github.sortprop.Property;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.springframework.http.HttpHeaders;

/**
 * Converts between lines and {@link HttpHeaders}. That class stopped being a {@code Map} in Spring 7, so only
 * {@code headerSet}, {@code getFirst}, {@code add} and {@code set} are used, which link on both versions.
 */
public final class HeaderLines {

    private HeaderLines() {}

    public static List<Property> read(HttpHeaders headers) {
        List<Property> lines = new ArrayList<>();
        // Not forEach: on Netty it gives a name once for each spelling, each time with all the values.
        headers.headerSet()
                .forEach(header -> header.getValue()
                        .forEach(value -> lines.add(new Property(header.getKey(), value == null ? "" : value))));
        return Collections.unmodifiableList(lines);
    }

    static HttpHeaders toHeaders(List<Property> lines) {
        HttpHeaders headers = new HttpHeaders();
        lines.forEach(line -> headers.add(line.key(), line.value()));
        return headers;
    }
}
