package io.github.sortprop.spring.servlet.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.sortprop.spring.twin.Step;
import io.github.sortprop.spring.twin.Witness;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Calls every accessor of a request that depends on its headers, and any setter of a response. */
final class ServletProbe {
    static final List<String> READERS = List.of("stream", "reader", "parameters", "query", "parts");

    private ServletProbe() {}

    static void read(HttpServletRequest request, Witness witness) {
        List<String> names = Collections.list(request.getHeaderNames()).stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
        witness.sees("order of names", () -> names);
        for (String name : names) {
            witness.sees("lines of " + name, () -> Collections.list(request.getHeaders(name)));
            witness.sees("first line of " + name, () -> request.getHeader(name));
            witness.sees("number in " + name, () -> request.getIntHeader(name));
            witness.sees("date in " + name, () -> request.getDateHeader(name));
        }
        witness.sees("type", request::getContentType);
        witness.sees("encoding", request::getCharacterEncoding);
        witness.sees("length", request::getContentLengthLong);
        witness.sees("locale", request::getLocale);
        witness.sees("locales", () -> Collections.list(request.getLocales()));
        witness.sees(
                "cookies",
                () -> Stream.ofNullable(request.getCookies())
                        .flatMap(Stream::of)
                        .map(cookie -> cookie.getName() + "=" + cookie.getValue())
                        .toList());
        witness.sees("url", request::getRequestURL);
        witness.sees("port", request::getServerPort);
        witness.sees("origin", () -> List.of(request.isSecure(), request.getRemoteAddr(), request.getContextPath()));
        readBody(request, witness, String.valueOf(request.getQueryString()).replaceAll(".*read=", ""));
    }

    private static void readBody(HttpServletRequest request, Witness witness, String reader) {
        switch (reader) {
            case "query" -> witness.sees("parameters", () -> "q=" + request.getParameter("q"));
            case "parameters" -> readParameters(request, witness);
            case "parts" ->
                witness.sees(
                        "parts",
                        () -> request.getParts().stream()
                                .map(part -> part.getName() + part.getSize())
                                .toList());
            default -> {}
        }
        witness.sees(
                "body",
                () -> reader.equals("reader")
                        ? request.getReader().lines().toList()
                        : new String(request.getInputStream().readAllBytes(), ISO_8859_1)
                                .lines()
                                .toList());
        readParameters(request, witness);
    }

    private static void readParameters(HttpServletRequest request, Witness witness) {
        witness.sees(
                "parameters",
                () -> request.getParameterMap().entrySet().stream()
                        .flatMap(parameter ->
                                Stream.of(parameter.getValue()).map(value -> parameter.getKey() + "=" + value))
                        .sorted()
                        .toList());
    }

    static void write(HttpServletResponse response, Witness witness) {
        witness.steps().forEach(step -> witness.sees("steps", () -> take(step, response)));
    }

    private static Object take(Step step, HttpServletResponse response) throws IOException {
        String name = step.name();
        String value = step.value();
        switch (step.verb()) {
            case "add" -> response.addHeader(name, value);
            case "set" -> response.setHeader(name, value);
            case "remove" -> response.setHeader(name, null);
            case "add-int" -> response.addIntHeader(name, Integer.parseInt(value));
            case "set-int" -> response.setIntHeader(name, Integer.parseInt(value));
            case "add-date" -> response.addDateHeader(name, Long.parseLong(value));
            case "set-date" -> response.setDateHeader(name, Long.parseLong(value));
            case "type" -> response.setContentType(value);
            case "charset" -> response.setCharacterEncoding(value);
            case "length" -> response.setContentLength(Integer.parseInt(value));
            case "locale" -> response.setLocale(Locale.forLanguageTag(value));
            case "cookie" -> response.addCookie(new Cookie(name, value));
            case "trailer" -> response.setTrailerFields(() -> Map.of(name, value));
            case "status" -> response.setStatus(Integer.parseInt(value));
            case "print" -> response.getWriter().print(value);
            case "write" -> response.getOutputStream().print(value);
            case "reset" -> response.reset();
            case "flush" -> response.flushBuffer();
            case "has" -> {
                return response.containsHeader(name) + " " + response.getHeader(name);
            }
            default -> throw new AssertionError(step);
        }
        return List.of();
    }
}
