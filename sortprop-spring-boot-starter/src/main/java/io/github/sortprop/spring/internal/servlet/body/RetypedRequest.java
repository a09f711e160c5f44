package io.github.sortprop.spring.internal.servlet.body;

import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Answers all that follows from a {@code Content-Type} that changed. Its state is in the body, which outlives a dispatch. */
final class RetypedRequest extends HttpServletRequestWrapper {

    private final RetypedBody body;

    RetypedRequest(HttpServletRequest request, RetypedBody body) {
        super(request);
        this.body = body;
    }

    @Override
    public String getContentType() {
        return body.normalized.line();
    }

    @Override
    public @Nullable String getCharacterEncoding() {
        return body.decoding.encoding(getRequest());
    }

    @Override
    public void setCharacterEncoding(@Nullable String encoding) throws UnsupportedEncodingException {
        body.decoding.setEncoding(getRequest(), encoding);
    }

    /** Overrides a method that Servlet 6.1 adds, and that would bypass the one above. */
    public void setCharacterEncoding(@Nullable Charset encoding) {
        try {
            setCharacterEncoding(encoding == null ? null : encoding.name());
        } catch (UnsupportedEncodingException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        body.decoding.takeStream();
        return body.stream(getRequest());
    }

    @Override
    public BufferedReader getReader() throws IOException {
        return body.decoding.reader(getRequest(), () -> body.stream(getRequest()));
    }

    @Override
    public @Nullable String getParameter(String name) {
        if (body.leavesParametersToContainer()) {
            return super.getParameter(name);
        }
        String[] values = getParameterValues(name);
        return values == null ? null : values[0];
    }

    @Override
    public String @Nullable [] getParameterValues(String name) {
        return StringUtils.concatenateStringArrays(
                body.queryParameters(this).get(name), body.formParameters(this).get(name));
    }

    @Override
    public Enumeration<String> getParameterNames() {
        return Collections.enumeration(getParameterMap().keySet());
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        Map<String, String[]> parameters = new LinkedHashMap<>(body.queryParameters(this));
        body.formParameters(this)
                .forEach((name, values) -> parameters.merge(name, values, StringUtils::concatenateStringArrays));
        return Collections.unmodifiableMap(parameters);
    }
}
