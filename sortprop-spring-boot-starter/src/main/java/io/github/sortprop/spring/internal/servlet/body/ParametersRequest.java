package io.github.sortprop.spring.internal.servlet.body;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Derives every parameter accessor from the map. */
abstract class ParametersRequest extends HttpServletRequestWrapper {

    ParametersRequest(HttpServletRequest request) {
        super(request);
    }

    @Override
    public abstract Map<String, String[]> getParameterMap();

    @Override
    public @Nullable String getParameter(String name) {
        String[] values = getParameterValues(name);
        return values == null ? null : values[0];
    }

    @Override
    public String @Nullable [] getParameterValues(String name) {
        return getParameterMap().get(name);
    }

    @Override
    public Enumeration<String> getParameterNames() {
        return Collections.enumeration(getParameterMap().keySet());
    }
}
