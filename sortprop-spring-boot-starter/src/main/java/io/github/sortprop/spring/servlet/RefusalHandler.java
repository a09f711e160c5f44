package io.github.sortprop.spring.servlet;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.ProblemDetail;

/**
 * Writes the response to a refused request, in place of sortprop's own. Define one such bean, or make one
 * of them primary.
 *
 * <p>It runs before the app's filters, CORS and Spring Security among them. The request never goes on: if the handler
 * throws, forwards, includes or dispatches, the client gets sortprop's own 400, unless the response is committed. Only
 * {@code sendError} leads on, to the app's error page.
 */
@FunctionalInterface
public interface RefusalHandler {

    /**
     * Answers one request.
     *
     * @param request still has the contradicting values
     * @param response has the status 400
     * @param problem what sortprop would send; its property {@code headers} lists the names, and it holds no value
     */
    void refuse(HttpServletRequest request, HttpServletResponse response, ProblemDetail problem)
            throws IOException, ServletException;
}
