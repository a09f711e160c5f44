package io.github.sortprop.spring.internal.servlet;

import static org.springframework.http.HttpHeaders.CONTENT_LENGTH;
import static org.springframework.http.HttpHeaders.CONTENT_TYPE;
import static org.springframework.http.HttpHeaders.TRANSFER_ENCODING;

import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.spring.internal.decision.ResponseDecider;
import io.github.sortprop.spring.internal.server.KnownServers;
import io.github.sortprop.spring.internal.server.ServerSupport;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Normalizes the headers that an app writes to one response. No container tells that it is about to commit, so a header
 * that comes down to one of its values does so as it is written. Joining at each write would be quadratic, so it waits
 * for the start of the body or the end of the dispatch. Events wait for that end, so that a header counts once.
 */
final class WrittenHeaders {

    private final ResponseDecider decider;
    private final Map<String, AddedLines> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** The names that wait for a decision, each with the container's response. */
    private final Map<String, HttpServletResponse> waiting = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private int dispatches;
    private boolean bodyStarted;

    WrittenHeaders(ResponseDecider decider) {
        this.decider = decider;
    }

    synchronized void startDispatch() {
        dispatches++;
    }

    synchronized void endDispatch() {
        dispatches--;
        settleWaiting();
        headers.values().forEach(this::reportIfDue);
    }

    synchronized void beforeCommit() {
        bodyStarted = true;
        settleWaiting();
    }

    /** From the first call on, the response may be committed at any time. */
    synchronized void startBody() {
        if (!bodyStarted) {
            beforeCommit();
        }
    }

    synchronized void afterReset() {
        headers.values().forEach(header -> header.follow(List.of()));
    }

    /** Records a write, and returns whether it has also carried it out. */
    synchronized boolean write(HttpServletResponse response, String name, String value, boolean replace) {
        if (name.isEmpty() || response.isCommitted()) {
            return false;
        }
        if (name.equalsIgnoreCase(TRANSFER_ENCODING)) {
            writeFraming(response, name, value, replace);
            return true;
        }
        AddedLines header = headers.get(name);
        if (header == null && (replace || !response.containsHeader(name)) && decider.isClean(name, value)) {
            return false;
        }
        if (header != null && !replace && header.holdsSeveral() && response.containsHeader(name)) {
            header.add(value);
            waiting.put(name, own(response));
            return false;
        }
        // Tomcat and Undertow hold one of each, which another replaces, so only the container can tell a repeat.
        boolean heldOnce = name.equalsIgnoreCase(CONTENT_TYPE) || name.equalsIgnoreCase(CONTENT_LENGTH);
        if (heldOnce && !replace && decider.isClean(name, value)) {
            response.addHeader(name, value);
            List<String> held = List.copyOf(response.getHeaders(name));
            if (held.size() > 1) {
                add(response, name, held.subList(0, held.size() - 1), held.get(held.size() - 1));
            }
            return true;
        }
        return add(response, name, replace || heldOnce ? List.of() : response.getHeaders(name), value);
    }

    /** Decides on one more value beside the lines that the container holds, and returns false if it can simply be added. */
    private boolean add(HttpServletResponse response, String name, Collection<String> held, String value) {
        AddedLines header = headers.computeIfAbsent(name, AddedLines::new);
        header.follow(held);
        header.add(value);
        waiting.put(name, own(response));
        String line = header.reduce(decider);
        reportIfDue(header);
        if (line != null) {
            response.setHeader(name, line);
        }
        return line != null;
    }

    /** The app and Spring must read the header back, so it waits while nothing can commit the response. */
    private void writeFraming(HttpServletResponse response, String name, String value, boolean replace) {
        if (replace) {
            response.setHeader(name, value);
        } else {
            response.addHeader(name, value);
        }
        if (bodyStarted) {
            settleFraming(own(response));
        } else {
            waiting.put(name, own(response));
        }
    }

    private void settleWaiting() {
        waiting.forEach((name, own) -> {
            if (name.equalsIgnoreCase(TRANSFER_ENCODING)) {
                settleFraming(own);
            } else {
                settle(own, name, Objects.requireNonNull(headers.get(name)));
            }
        });
        waiting.clear();
    }

    private void settle(HttpServletResponse own, String name, AddedLines header) {
        // Once several lines have gone out, no report may say that they were joined.
        if (!own.isCommitted() || !header.holdsSeveral()) {
            header.follow(own.getHeaders(name));
            List<String> lines = header.normalize(decider);
            reportIfDue(header);
            if (lines != null) {
                replace(own, name, lines);
            }
        }
    }

    private void settleFraming(HttpServletResponse own) {
        HeaderLines.Builder lines = HeaderLines.builder(1);
        own.getHeaders(TRANSFER_ENCODING).forEach(line -> lines.add(TRANSFER_ENCODING, line));
        decider.decideFraming(
                lines.build(),
                KnownServers.ask(own, "its framing", ServerSupport::codingsSetter),
                codings -> replace(own, TRANSFER_ENCODING, codings));
    }

    /** Async code may write after the last dispatch, and then nothing is waited for. */
    private void reportIfDue(AddedLines header) {
        if (dispatches == 0) {
            decider.report(header.takeNews());
        }
    }

    private static void replace(HttpServletResponse response, String name, List<String> lines) {
        response.setHeader(name, lines.get(0));
        lines.subList(1, lines.size()).forEach(line -> response.addHeader(name, line));
    }

    private static HttpServletResponse own(HttpServletResponse response) {
        return response instanceof ServletResponseWrapper wrapper
                        && wrapper.getResponse() instanceof HttpServletResponse inner
                ? own(inner)
                : response;
    }
}
