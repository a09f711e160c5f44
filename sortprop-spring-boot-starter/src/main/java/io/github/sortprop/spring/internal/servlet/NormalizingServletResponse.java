package io.github.sortprop.spring.internal.servlet;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.util.WebUtils;

/** Tells {@link WrittenHeaders} of each write, and of each step that may commit. It wraps no stream. */
final class NormalizingServletResponse extends HttpServletResponseWrapper {

    private final WrittenHeaders written;

    private NormalizingServletResponse(HttpServletResponse response, WrittenHeaders written) {
        super(response);
        this.written = written;
    }

    static ServletResponse over(ServletResponse response, WrittenHeaders written) {
        return response instanceof HttpServletResponse http
                        && WebUtils.getNativeResponse(response, NormalizingServletResponse.class) == null
                ? new NormalizingServletResponse(http, written)
                : response;
    }

    @Override
    public void setHeader(@Nullable String name, @Nullable String value) {
        if (name == null || value == null || !written.write(target(), name, value, true)) {
            super.setHeader(name, value);
        }
    }

    @Override
    public void addHeader(@Nullable String name, @Nullable String value) {
        if (name == null || value == null || !written.write(target(), name, value, false)) {
            super.addHeader(name, value);
        }
    }

    @Override
    public void setContentType(@Nullable String type) {
        if (type == null || !written.write(target(), HttpHeaders.CONTENT_TYPE, type, true)) {
            super.setContentType(type);
        }
    }

    @Override
    public void setIntHeader(@Nullable String name, int value) {
        setHeader(name, String.valueOf(value));
    }

    @Override
    public void addIntHeader(@Nullable String name, int value) {
        addHeader(name, String.valueOf(value));
    }

    @Override
    public void setDateHeader(@Nullable String name, long date) {
        setHeader(name, format(date));
    }

    @Override
    public void addDateHeader(@Nullable String name, long date) {
        addHeader(name, format(date));
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        written.startBody();
        return super.getOutputStream();
    }

    @Override
    public PrintWriter getWriter() throws IOException {
        written.startBody();
        return super.getWriter();
    }

    @Override
    public void flushBuffer() throws IOException {
        written.beforeCommit();
        super.flushBuffer();
    }

    @Override
    public void sendError(int status) throws IOException {
        written.beforeCommit();
        super.sendError(status);
    }

    @Override
    public void sendError(int status, @Nullable String message) throws IOException {
        written.beforeCommit();
        super.sendError(status, message);
    }

    @Override
    public void sendRedirect(String location) throws IOException {
        written.beforeCommit();
        super.sendRedirect(location);
    }

    @Override
    public void reset() {
        super.reset();
        written.afterReset();
    }

    private static @Nullable String format(long date) {
        HttpHeaders headers = new HttpHeaders();
        headers.setDate(date);
        return headers.getFirst(HttpHeaders.DATE);
    }

    private HttpServletResponse target() {
        return (HttpServletResponse) getResponse();
    }
}
