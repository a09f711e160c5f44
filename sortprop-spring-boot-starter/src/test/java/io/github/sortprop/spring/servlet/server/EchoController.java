package io.github.sortprop.spring.servlet.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.github.sortprop.spring.servlet.ReceivedHeaders;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** Answers with what the app sees of a request. */
@RestController
class EchoController {

    static String lines(ServletRequest servletRequest) {
        HttpServletRequest request = (HttpServletRequest) servletRequest;
        StringBuilder text = new StringBuilder();
        for (String name : Collections.list(request.getHeaderNames())) {
            Collections.list(request.getHeaders(name))
                    .forEach(value ->
                            text.append(name).append(": ").append(value).append('\n'));
        }
        return text.toString();
    }

    @RequestMapping({"/lines", "/hooks/**", "/secure/lines"})
    void lines(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.getOutputStream().write(lines(request).getBytes(UTF_8));
    }

    @RequestMapping("/received")
    String received(HttpServletRequest request) {
        return ReceivedHeaders.of(request).stream()
                .map(line -> line.key() + ": " + line.value())
                .collect(joining("\n"));
    }

    @RequestMapping("/url")
    String url(HttpServletRequest request) {
        return request.getRequestURL().toString();
    }

    @RequestMapping("/wrapped")
    String wrapped(HttpServletRequest request) {
        for (ServletRequest layer = request;
                layer instanceof ServletRequestWrapper wrapper;
                layer = wrapper.getRequest()) {
            if (layer.getClass().getName().startsWith("io.github.sortprop")) {
                return "true";
            }
        }
        return "false";
    }

    @RequestMapping("/shape")
    String shape(HttpServletRequest request) {
        return request.getClass() + " " + Collections.list(request.getHeaderNames());
    }

    @RequestMapping("/accessor/{name}")
    void accessor(@PathVariable String name, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        String answer;
        try {
            answer = String.valueOf(call(name, request));
        } catch (IOException | RuntimeException e) {
            answer = e.getClass().getSimpleName()
                    + (String.valueOf(e.getMessage()).contains("secret") ? " with the value" : "");
        }
        response.getOutputStream().write(answer.getBytes(UTF_8));
    }

    private static Object call(String accessor, HttpServletRequest request) throws IOException {
        return switch (accessor) {
            case "header" -> request.getHeader("x-A");
            case "headers" -> Collections.list(request.getHeaders("x-A"));
            case "names" -> Collections.list(request.getHeaderNames());
            case "int" -> request.getIntHeader("x-A");
            case "date" -> request.getDateHeader("x-A");
            case "type" -> request.getContentType();
            case "encoding" -> request.getCharacterEncoding();
            case "locale" -> request.getLocale();
            case "locales" -> Collections.list(request.getLocales());
            case "reader" ->
                (char) request.getReader().read() + request.getReader().readLine();
            case "set-then-read" -> {
                request.setCharacterEncoding("UTF-8");
                yield request.getCharacterEncoding() + " " + request.getReader().readLine();
            }
            case "read-then-set" -> {
                request.getReader();
                request.setCharacterEncoding("UTF-16");
                yield request.getCharacterEncoding();
            }
            case "set-unknown" -> {
                request.setCharacterEncoding("no-such-charset");
                yield "accepted";
            }
            case "stream-then-reader" -> request.getInputStream() + " " + request.getReader();
            case "reader-then-stream" -> request.getReader() + " " + request.getInputStream();
            case "parameter-then-stream" ->
                request.getParameter("q") + " "
                        + new String(request.getInputStream().readAllBytes(), UTF_8);
            default -> throw new AssertionError(accessor);
        };
    }

    @RequestMapping("/form")
    void form(HttpServletRequest request, HttpServletResponse response) throws Exception {
        Map<String, List<String>> seen = new TreeMap<>();
        for (String name : Collections.list(request.getParameterNames())) {
            seen.put(name, List.of(request.getParameterValues(name)));
        }
        if (request.getContentType().startsWith("multipart/")) {
            for (Part part : request.getParts()) {
                seen.computeIfAbsent("parts", name -> new ArrayList<>())
                        .add(new String(part.getInputStream().readAllBytes(), UTF_8));
            }
        }
        response.getOutputStream().write(seen.toString().getBytes(UTF_8));
    }

    @RequestMapping("/mvc/string")
    String string(@RequestHeader("Authorization") String value) {
        return value;
    }

    @RequestMapping("/mvc/int")
    String number(@RequestHeader("X-Request-Id") int value) {
        return String.valueOf(value);
    }

    @RequestMapping("/mvc/uuid")
    String uuid(@RequestHeader("X-Request-Id") UUID value) {
        return value.toString();
    }

    @RequestMapping("/mvc/list")
    String list(@RequestHeader("X-Item") List<String> values) {
        return String.join("|", values);
    }

    @RequestMapping("/mvc/headers")
    String headers(@RequestHeader HttpHeaders headers) {
        return String.join("|", headers.getValuesAsList("X-Colour"));
    }

    @RequestMapping("/mvc/json")
    String json(@RequestBody Map<String, String> body) {
        return body.toString();
    }

    @RequestMapping("/mvc/text")
    String text(@RequestBody String body) {
        return body;
    }

    @RequestMapping("/mvc/cookie")
    String cookie(@CookieValue("a") String a, @CookieValue("b") String b) {
        return a + b;
    }

    @RequestMapping("/mvc/callable")
    Callable<String> callable(HttpServletRequest request) {
        return () -> lines(request);
    }

    @CrossOrigin("https://app.example")
    @RequestMapping("/mvc/cors")
    String cors() {
        return "allowed";
    }

    @RequestMapping("/mvc/redirect")
    void redirect(HttpServletResponse response) throws IOException {
        response.sendRedirect(ServletUriComponentsBuilder.fromCurrentContextPath()
                .path("/next")
                .toUriString());
    }
}
