package io.github.sortprop.spring.internal.servlet;

import static org.springframework.http.HttpHeaders.CONTENT_TYPE;

import io.github.sortprop.http.NormalizedHeaders;
import io.github.sortprop.spring.internal.decision.Refusal;
import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.github.sortprop.spring.internal.server.KnownServers;
import io.github.sortprop.spring.internal.server.NativeForwarding;
import io.github.sortprop.spring.internal.server.ServerSupport;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;
import org.springframework.web.util.WebUtils;

/**
 * Reports the decision about a request, and refuses it or passes it on. Where no hook has made the change, it shows the app
 * a normalized view. Async and error dispatches may bring the container's bare request again, so that view waits in an
 * attribute.
 */
public record RequestHeaderFilter(RequestDecider decider, NativeForwarding forwarding, ServletRefusalWriter refusals)
        implements Filter {

    private static final String VIEW = View.class.getName();

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        ReceivedServletRequest received =
                request instanceof HttpServletRequest http ? new ReceivedServletRequest(http) : null;
        View view = received == null ? null : viewOf(received);
        if (received == null || view == null) {
            chain.doFilter(request, response);
            return;
        }
        HttpServletRequest shown = view.over(received.request());
        Refusal refusal = view.decision.refusal();
        if (refusal != null && received.mayBeRefused()) {
            refusals.answer(shown, (HttpServletResponse) response, refusal);
        } else {
            chain.doFilter(shown, response);
        }
    }

    private @Nullable View viewOf(ReceivedServletRequest received) {
        HttpServletRequest request = received.request();
        if (request.getDispatcherType() != DispatcherType.REQUEST
                && request.getAttribute(VIEW) instanceof View earlier) {
            return earlier;
        }
        RequestDecision hooks = received.hooksDecision();
        if (hooks == null && request.getDispatcherType() == DispatcherType.INCLUDE) {
            return null;
        }
        // Any other dispatch may be the first: a container's login forwards before any filter has run.
        RequestDecision decision = decider.review(received, request.getContextPath(), hooks);
        if (decision.done() && decision.refusal() == null) {
            decider.report(decision, received, Set.of());
            return null;
        }
        View view = carryOut(decision, received);
        request.setAttribute(VIEW, view);
        return view;
    }

    private View carryOut(RequestDecision decision, ReceivedServletRequest received) {
        NormalizedHeaders change = decision.change();
        Map<String, String> changedLines = change == null ? new HashMap<>() : change.changedLines();
        Map<String, String> lacking = decision.linesThatTheServerLacks();
        Set<String> tooLate = forwarding.namesAmong(lacking);
        String type = lacking.get(CONTENT_TYPE);
        if (type != null) {
            // The container parses a body by its own copy of the type, which no wrapper reaches.
            Optional<Consumer<String>> setter =
                    KnownServers.ask(received.own(), "its Content-Type", ServerSupport::contentTypeSetter);
            if (setter.isPresent() && change != null) {
                received.keepLinesAsReceived();
                setter.get().accept(type);
            } else if (setter.isEmpty()
                    && (isParsed(type) || isParsed(received.request().getHeader(CONTENT_TYPE)))) {
                changedLines.remove(CONTENT_TYPE);
                tooLate.add(CONTENT_TYPE);
            }
        }
        decider.report(decision, received, tooLate);
        return new View(decision, changedLines);
    }

    private static boolean isParsed(@Nullable String type) {
        return StringUtils.startsWithIgnoreCase(type, MediaType.APPLICATION_FORM_URLENCODED_VALUE)
                || StringUtils.startsWithIgnoreCase(type, "multipart/");
    }

    private record View(RequestDecision decision, Map<String, String> changedLines) {

        /** Shows no value to an app that logs its attributes. */
        @Override
        public String toString() {
            return decision.toString();
        }

        HttpServletRequest over(HttpServletRequest request) {
            return changedLines.isEmpty() || WebUtils.getNativeRequest(request, NormalizedRequest.class) != null
                    ? request
                    : new NormalizedRequest(request, changedLines, decision.events());
        }
    }
}
