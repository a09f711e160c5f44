package io.github.sortprop.spring.internal.servlet;

import io.github.sortprop.Property;
import io.github.sortprop.http.HeaderNormalizer;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a request's headers through the Servlet API. */
public final class HeaderLines {

    private HeaderLines() {}

    /** The path of nearly every request: it copies nothing. */
    static boolean areClean(HttpServletRequest request, HeaderNormalizer normalizer) {
        for (Enumeration<String> names = request.getHeaderNames(); names.hasMoreElements(); ) {
            String name = names.nextElement();
            Enumeration<String> values = request.getHeaders(name);
            if (values.hasMoreElements()
                    && (!normalizer.isClean(name, orEmpty(values.nextElement())) || values.hasMoreElements())) {
                return false;
            }
        }
        return true;
    }

    public static List<Property> read(HttpServletRequest request) {
        List<Property> lines = new ArrayList<>();
        // A container may list a name once for each spelling, each time with all the values.
        Set<String> seen = new HashSet<>();
        for (Enumeration<String> names = request.getHeaderNames(); names.hasMoreElements(); ) {
            String name = names.nextElement();
            if (seen.add(lower(name))) {
                request.getHeaders(name)
                        .asIterator()
                        .forEachRemaining(value -> lines.add(new Property(name, orEmpty(value))));
            }
        }
        return lines;
    }

    public static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    private static String orEmpty(@Nullable String value) {
        return value == null ? "" : value;
    }
}
