package io.github.sortprop.spring.internal.servlet;

import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.spring.internal.decision.ReceivedRequest;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.github.sortprop.spring.internal.decision.RuleSet;
import io.github.sortprop.spring.internal.server.KnownServers;
import io.github.sortprop.spring.internal.server.ServerSupport;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a request through the Servlet API. */
public record ReceivedServletRequest(HttpServletRequest request) implements ReceivedRequest {

    private static final String RULES = RuleSet.class.getName();
    private static final String AS_RECEIVED = HeaderLines.class.getName();

    /** The container's own lines, as they were before a hook or the filter corrected any. */
    public HeaderLines linesAsReceived() {
        RequestDecision hooks = hooksDecision();
        if (hooks != null) {
            return hooks.lines();
        }
        return request.getAttribute(AS_RECEIVED) instanceof HeaderLines kept
                ? kept
                : new ReceivedServletRequest(own()).lines();
    }

    /** The container's own request, beneath any wrappers. */
    HttpServletRequest own() {
        ServletRequest own = request;
        while (own instanceof ServletRequestWrapper wrapper) {
            own = wrapper.getRequest();
        }
        return own instanceof HttpServletRequest http ? http : request;
    }

    /** Call it before a change to the container's own lines. */
    void keepLinesAsReceived() {
        request.setAttribute(AS_RECEIVED, linesAsReceived());
    }

    public @Nullable RequestDecision hooksDecision() {
        return KnownServers.ask(own(), "the hook's decision", ServerSupport::hooksDecision)
                .orElse(null);
    }

    @Override
    public HeaderLines lines() {
        return ReceivedRequest.linesByName(listOf(request.getHeaderNames()), name -> listOf(request.getHeaders(name)));
    }

    @Override
    public String method() {
        return request.getMethod();
    }

    /** The path that the client sent, on an error page and after a forward too. */
    @Override
    public String target() {
        Object failed = request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI);
        Object first = failed != null ? failed : request.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI);
        return first instanceof String sent ? sent : request.getRequestURI();
    }

    @Override
    public @Nullable String peer() {
        HttpServletRequest own = own();
        return KnownServers.peerOf(own, own::getRemoteAddr, own::getHeader);
    }

    @Override
    public RuleSet keepRules(RuleSet inForce) {
        if (request.getAttribute(RULES) instanceof RuleSet met) {
            return met;
        }
        request.setAttribute(RULES, inForce);
        return inForce;
    }

    /** Not on an error page, which may forward to its view. */
    @Override
    public boolean mayBeRefused() {
        DispatcherType dispatch = request.getDispatcherType();
        return dispatch == DispatcherType.REQUEST
                || (dispatch != DispatcherType.ERROR
                        && request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) == null);
    }

    /** After a form login, Tomcat restores the request that it saved. */
    @Override
    public boolean mayHaveOtherLines() {
        return HttpServletRequest.FORM_AUTH.equals(request.getAuthType());
    }

    /** The specification lets a container that gives no access to headers answer null. */
    private static List<String> listOf(@Nullable Enumeration<String> items) {
        return items == null ? List.of() : Collections.list(items);
    }
}
