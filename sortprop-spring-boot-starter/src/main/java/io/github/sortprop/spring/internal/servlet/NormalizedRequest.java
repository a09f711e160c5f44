package io.github.sortprop.spring.internal.servlet;

import static org.springframework.http.HttpHeaders.ACCEPT_LANGUAGE;
import static org.springframework.http.HttpHeaders.CONTENT_TYPE;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderOutcome;
import io.github.sortprop.spring.internal.server.KnownServers;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Answers for the headers that changed. Containers serve each accessor from their own copy, so each is overridden. */
final class NormalizedRequest extends HttpServletRequestWrapper {

    private final Map<String, String> changedLines;
    private final List<HeaderEvent> events;

    /** The map has the one line of each header that changed, and finds its name in any case. */
    NormalizedRequest(HttpServletRequest request, Map<String, String> changedLines, List<HeaderEvent> events) {
        super(request);
        this.changedLines = changedLines;
        this.events = events;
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
        long time = KnownServers.ask(
                        new ReceivedServletRequest(this).own(), "a date", (server, own) -> server.parseDate(line))
                .orElseGet(() -> readWithSpring(name, line, headers -> headers.getFirstDate(name), -1L));
        if (time == -1) {
            throw new IllegalArgumentException("Request header " + name + " is not an HTTP date");
        }
        return time;
    }

    /** The container answers wherever its own copy has been corrected. */
    @Override
    public @Nullable String getContentType() {
        String line = changedLine(CONTENT_TYPE);
        return line == null || line.equals(super.getHeader(CONTENT_TYPE)) ? super.getContentType() : line;
    }

    @Override
    public Locale getLocale() {
        boolean changed = changedLine(ACCEPT_LANGUAGE) != null;
        return changed ? getLocales().nextElement() : super.getLocale();
    }

    /** The container reads every line that came. Unless a policy has dropped one, that is right but for the copies. */
    @Override
    public Enumeration<Locale> getLocales() {
        String line = changedLine(ACCEPT_LANGUAGE);
        if (line == null) {
            return super.getLocales();
        }
        boolean dropped = events.stream()
                .anyMatch(event ->
                        event.outcome() == HeaderOutcome.DROPPED && event.name().equalsIgnoreCase(ACCEPT_LANGUAGE));
        List<Locale> locales = dropped
                ? readWithSpring(ACCEPT_LANGUAGE, line, HttpHeaders::getAcceptLanguageAsLocales, List.of())
                : Collections.list(super.getLocales());
        return Collections.enumeration(locales.isEmpty() ? List.of(Locale.getDefault()) : new LinkedHashSet<>(locales));
    }

    private static <T> T readWithSpring(String name, String line, Function<HttpHeaders, T> reader, T ifMalformed) {
        HttpHeaders headers = new HttpHeaders();
        headers.set(name, line);
        try {
            return reader.apply(headers);
        } catch (IllegalArgumentException quotesTheValue) {
            return ifMalformed;
        }
    }

    private @Nullable String changedLine(@Nullable String name) {
        return name == null ? null : changedLines.get(name);
    }
}
