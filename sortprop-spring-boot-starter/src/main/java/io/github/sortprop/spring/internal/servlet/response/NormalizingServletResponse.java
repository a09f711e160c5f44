package io.github.sortprop.spring.internal.servlet.response;

import io.github.sortprop.spring.internal.servlet.support.HttpDates;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import org.jspecify.annotations.Nullable;

/** Normalizes a header on every write. So it is right however the response is committed, and no stream is wrapped. */
public final class NormalizingServletResponse extends HttpServletResponseWrapper {

    private final WrittenHeaders ledger;

    private NormalizingServletResponse(HttpServletResponse response, WrittenHeaders ledger) {
        super(response);
        this.ledger = ledger;
    }

    public static ServletResponse over(ServletResponse response, WrittenHeaders ledger) {
        boolean wrapped = response instanceof NormalizingServletResponse
                || (response instanceof ServletResponseWrapper wrapper
                        && wrapper.isWrapperFor(NormalizingServletResponse.class));
        return !wrapped && response instanceof HttpServletResponse http
                ? new NormalizingServletResponse(http, ledger)
                : response;
    }

    @Override
    public void setHeader(@Nullable String name, @Nullable String value) {
        if (name == null || value == null || !ledger.write(target(), name, value, true)) {
            super.setHeader(name, value);
        }
    }

    @Override
    public void addHeader(@Nullable String name, @Nullable String value) {
        if (name == null || value == null || !ledger.write(target(), name, value, false)) {
            super.addHeader(name, value);
        }
    }

    @Override
    public void setIntHeader(@Nullable String name, int value) {
        if (name == null || !ledger.write(target(), name, String.valueOf(value), true)) {
            super.setIntHeader(name, value);
        }
    }

    @Override
    public void addIntHeader(@Nullable String name, int value) {
        if (name == null || !ledger.write(target(), name, String.valueOf(value), false)) {
            super.addIntHeader(name, value);
        }
    }

    @Override
    public void setDateHeader(@Nullable String name, long date) {
        if (name == null || !ledger.write(target(), name, HttpDates.format(date), true)) {
            super.setDateHeader(name, date);
        }
    }

    @Override
    public void addDateHeader(@Nullable String name, long date) {
        if (name == null || !ledger.write(target(), name, HttpDates.format(date), false)) {
            super.addDateHeader(name, date);
        }
    }

    private HttpServletResponse target() {
        return (HttpServletResponse) getResponse();
    }
}
