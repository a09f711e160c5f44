package io.github.sortprop.spring.internal.servlet.body;

import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Adds a {@link Form}'s parameters after the container's, which come from the query and change with a forward. */
final class FormRequest extends ParametersRequest {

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

    /** Spares a look-up the cost of merging the maps. */
    @Override
    public String @Nullable [] getParameterValues(String name) {
        return StringUtils.concatenateStringArrays(getRequest().getParameterValues(name), posted().get(name));
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        Map<String, String[]> parameters = new LinkedHashMap<>(getRequest().getParameterMap());
        posted().forEach((name, values) -> parameters.merge(name, values, StringUtils::concatenateStringArrays));
        return Collections.unmodifiableMap(parameters);
    }

    private Map<String, String[]> posted() {
        return form.parameters(decoding.formCharset(getRequest()), getMethod().equals("POST"));
    }
}
