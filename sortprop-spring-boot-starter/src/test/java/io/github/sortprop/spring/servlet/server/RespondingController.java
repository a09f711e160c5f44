package io.github.sortprop.spring.servlet.server;

import io.github.sortprop.spring.support.EitherStackController;
import io.github.sortprop.testkit.HeaderCase;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.Callable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/** Adds the lines that it is asked for, and commits the response in the way that it is asked. */
@RestController
class RespondingController {

    @RequestMapping({"/respond/{way}", "/secure/respond/{way}"})
    void respond(@PathVariable String way, @RequestParam String lines, HttpServletResponse response)
            throws IOException {
        add(lines, response);
        switch (way) {
            case "flush" -> response.flushBuffer();
            case "full-buffer" -> response.getOutputStream().write(new byte[100_000]);
            case "send-error" -> response.sendError(503);
            case "redirect" -> response.sendRedirect("/next");
            case "empty" -> response.setStatus(204);
            case "reset" -> {
                response.addHeader("ETag", "\"before\"");
                response.reset();
                response.addHeader("ETag", "\"after\"");
                add(lines, response);
            }
            case "set" -> {
                lines.lines().map(HeaderCase::line).forEach(line -> response.setHeader(line.key(), line.value()));
                response.flushBuffer();
            }
            case "set-content-type" -> response.setContentType("text/plain, text/plain");
            case "typed" -> {
                response.setIntHeader("Retry-After", 5);
                response.addIntHeader("Retry-After", 5);
                response.setDateHeader("Expires", 784111777000L);
                response.addDateHeader("Expires", 784111777000L);
            }
            default -> response.getWriter().print("body");
        }
    }

    /** Nothing that the wrapper hears of comes between the lines and the commit. */
    @RequestMapping("/respond/inside-the-body")
    void insideTheBody(@RequestParam String lines, HttpServletResponse response) throws IOException {
        OutputStream body = response.getOutputStream();
        add(lines, response);
        body.write(new byte[100_000]);
    }

    @RequestMapping("/respond/entity")
    Callable<ResponseEntity<String>> entity(@RequestParam String lines) {
        return () -> EitherStackController.entityWith(lines);
    }

    @RequestMapping({"/respond/async-context", "/respond/async-empty"})
    void asyncContext(@RequestParam String lines, HttpServletRequest request, HttpServletResponse response) {
        boolean withBody = request.getRequestURI().endsWith("async-context");
        AsyncContext context = request.startAsync(request, response);
        context.start(() -> {
            add(lines, response);
            try {
                if (withBody) {
                    response.getWriter().print("body");
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            context.complete();
        });
    }

    @RequestMapping("/respond/events")
    SseEmitter events(@RequestParam String lines, HttpServletResponse response) throws IOException {
        add(lines, response);
        SseEmitter emitter = new SseEmitter(60_000L);
        emitter.send("first");
        return emitter;
    }

    private static void add(String lines, HttpServletResponse response) {
        lines.lines().map(HeaderCase::line).forEach(line -> response.addHeader(line.key(), line.value()));
    }
}
