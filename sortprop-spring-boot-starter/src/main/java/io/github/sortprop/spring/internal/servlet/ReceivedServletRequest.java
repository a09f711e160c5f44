package io.github.sortprop.spring.internal.servlet;

import io.github.sortprop.Property;
import io.github.sortprop.http.HeaderNormalizer;
import io.github.sortprop.spring.internal.decision.Lines;
import io.github.sortprop.spring.internal.decision.ReceivedRequest;
import io.github.sortprop.spring.internal.server.ServletContainers;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a request through the Servlet API. */
public class ReceivedServletRequest implements ReceivedRequest {

    final HttpServletRequest request;

    ReceivedServletRequest(HttpServletRequest request) {
        this.request = request;
    }

    public static List<Property> read(HttpServletRequest request) {
        List<Property> lines = new ArrayList<>();
        // A container may list a name once for each spelling, each time with all the values.
        Set<String> seen = new HashSet<>();
        for (Enumeration<String> names = orNone(request.getHeaderNames()); names.hasMoreElements(); ) {
            String name = names.nextElement();
            if (seen.add(Lines.lower(name))) {
                orNone(request.getHeaders(name))
                        .asIterator()
                        .forEachRemaining(value -> lines.add(new Property(name, orEmpty(value))));
            }
        }
        return lines;
    }

    @Override
    public boolean isClean(HeaderNormalizer normalizer) {
        for (Enumeration<String> names = orNone(request.getHeaderNames()); names.hasMoreElements(); ) {
            String name = names.nextElement();
            Enumeration<String> values = orNone(request.getHeaders(name));
            if (values.hasMoreElements()
                    && (!normalizer.isClean(name, orEmpty(values.nextElement())) || values.hasMoreElements())) {
                return false;
            }
        }
        return true;
    }

    @Override
    public List<Property> lines() {
        return read(request);
    }

    /** The path that the client sent, on an error page too. */
    @Override
    public String path() {
        return request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI) instanceof String failed
                ? failed
                : request.getRequestURI();
    }

    @Override
    public String method() {
        return request.getMethod();
    }

    @Override
    public @Nullable String peer() {
        return ServletContainers.peer(request);
    }

    @Override
    public String contextPath() {
        return request.getContextPath();
    }

    @Override
    public boolean mayBeRefused() {
        return request.getDispatcherType() != DispatcherType.ERROR;
    }

    private static String orEmpty(@Nullable String value) {
        return value == null ? "" : value;
    }

    /** The specification lets a container that gives no access to headers answer null. */
    private static Enumeration<String> orNone(@Nullable Enumeration<String> items) {
        return items == null ? Collections.emptyEnumeration() : items;
    }
}
