package io.github.sortprop.spring.internal.servlet.request;

import io.github.sortprop.spring.internal.server.KnownServers;
import io.github.sortprop.spring.internal.server.ServerViews.DatedRequest;
import io.github.sortprop.spring.internal.servlet.support.ContainerObjects;
import io.github.sortprop.spring.internal.servlet.support.HttpDates;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.time.Instant;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Answers for the headers that changed. Containers serve each accessor from their own copy, so each is overridden. */
final class NormalizedRequest extends HttpServletRequestWrapper {

    private static final String ACCEPT_LANGUAGE = "Accept-Language";

    private final Map<String, String> changedLines;

    NormalizedRequest(HttpServletRequest request, Map<String, String> changedLines) {
        super(request);
        this.changedLines = changedLines;
    }

    @Override
    public @Nullable String getHeader(String name) {
        String line = changedLine(name);
        return line == null ? super.getHeader(name) : line;
    }

    @Override
    public Enumeration<String> getHeaders(String name) {
        String line = changedLine(name);
        return line == null ? super.getHeaders(name) : Collections.enumeration(List.of(line));
    }

    @Override
    public int getIntHeader(String name) {
        String line = changedLine(name);
        if (line == null) {
            return super.getIntHeader(name);
        }
        try {
            return Integer.parseInt(line);
        } catch (NumberFormatException quotesTheValue) {
            throw new NumberFormatException("Request header " + name + " is not an integer");
        }
    }

    @Override
    public long getDateHeader(String name) {
        String line = changedLine(name);
        if (line == null) {
            return super.getDateHeader(name);
        }
        long time = KnownServers.ask(ContainerObjects.of(this), DatedRequest.class, own -> own.parseDate(line))
                .orElseGet(() -> HttpDates.parse(line, Year.now(ZoneOffset.UTC))
                        .map(Instant::toEpochMilli)
                        .orElse(-1L));
        if (time == -1) {
            throw new IllegalArgumentException("Request header " + name + " is not an HTTP date");
        }
        return time;
    }

    @Override
    public Locale getLocale() {
        String line = changedLine(ACCEPT_LANGUAGE);
        return line == null ? super.getLocale() : AcceptedLocales.parse(line).get(0);
    }

    @Override
    public Enumeration<Locale> getLocales() {
        String line = changedLine(ACCEPT_LANGUAGE);
        return line == null ? super.getLocales() : Collections.enumeration(AcceptedLocales.parse(line));
    }

    private @Nullable String changedLine(@Nullable String name) {
        return name == null ? null : changedLines.get(name);
    }
}
