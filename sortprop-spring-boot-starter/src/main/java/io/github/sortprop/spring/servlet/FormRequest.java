package io.github.sortprop.spring.servlet;

import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Adds a {@link Form}'s parameters after the container's, which come from the query and change with a forward. */
final class FormRequest extends HttpServletRequestWrapper {

    private final Form form;
    private final BodyDecoding decoding;

    FormRequest(HttpServletRequest request, Form form, BodyDecoding decoding) {
        super(request);
        this.form = form;
        this.decoding = decoding;
    }

    @Override
    public ServletInputStream getInputStream() {
        return form.replay();
    }

    @Override
    public @Nullable String getParameter(String name) {
        String[] values = getParameterValues(name);
        return values == null ? null : values[0];
    }

    @Override
    public String @Nullable [] getParameterValues(String name) {
        List<String> posted = posted().get(name);
        String[] inQuery = super.getParameterValues(name);
        return posted == null ? inQuery : StringUtils.concatenateStringArrays(inQuery, posted.toArray(String[]::new));
    }

    @Override
    public Enumeration<String> getParameterNames() {
        return Collections.enumeration(getParameterMap().keySet());
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        Map<String, String[]> parameters = new LinkedHashMap<>(super.getParameterMap());
        posted().forEach((name, values) ->
                parameters.merge(name, values.toArray(String[]::new), StringUtils::concatenateStringArrays));
        return Collections.unmodifiableMap(parameters);
    }

    private Map<String, List<String>> posted() {
        return form.parameters(decoding.formCharset(getRequest()));
    }
}
