package io.github.sortprop.spring.internal.servlet.body;

import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Answers all that follows from a {@code Content-Type} that changed. */
final class RetypedRequest extends HttpServletRequestWrapper {

    private final String contentType;
    private final BodyDecoding decoding;

    RetypedRequest(HttpServletRequest request, String contentType, BodyDecoding decoding) {
        super(request);
        this.contentType = contentType;
        this.decoding = decoding;
    }

    @Override
    public String getContentType() {
        return contentType;
    }

    @Override
    public @Nullable String getCharacterEncoding() {
        return decoding.encoding(getRequest());
    }

    @Override
    public void setCharacterEncoding(@Nullable String encoding) throws UnsupportedEncodingException {
        decoding.setEncoding(getRequest(), encoding);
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
        return decoding.stream(getRequest());
    }

    @Override
    public BufferedReader getReader() throws IOException {
        return decoding.reader(getRequest());
    }
}
