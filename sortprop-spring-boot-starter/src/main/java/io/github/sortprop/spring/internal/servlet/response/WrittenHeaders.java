package io.github.sortprop.spring.internal.servlet.response;

import static org.springframework.http.HttpHeaders.CONTENT_TYPE;
import static org.springframework.http.HttpHeaders.TRANSFER_ENCODING;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.spring.internal.decision.ReceivedRequest;
import io.github.sortprop.spring.internal.decision.ResponseDecider;
import io.github.sortprop.spring.internal.server.ResponseFraming;
import io.github.sortprop.spring.internal.servlet.support.ContainerObjects;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * The lines that the app has added to one response. The container cannot tell them: it holds the normalized ones, and
 * Tomcat hides equal lines. Events wait for the end of the dispatch, so that a header counts once, by its last outcome.
 */
public final class WrittenHeaders {

    private final ResponseDecider decider;
    private final ReceivedRequest request;
    private final Map<String, Writes> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private int dispatches;
    private boolean bodyStarted;

    /** The container's response, while its {@code Transfer-Encoding} waits for a decision. */
    private @Nullable HttpServletResponse unframed;

    public WrittenHeaders(ResponseDecider decider, ReceivedRequest request) {
        this.decider = decider;
        this.request = request;
    }

    public synchronized void startDispatch() {
        dispatches++;
    }

    public synchronized void endDispatch() {
        dispatches--;
        settleFraming();
        headers.values().forEach(this::reportIfDue);
    }

    /** From now on the response may be committed at any time. */
    public synchronized void startBody() {
        bodyStarted = true;
        settleFraming();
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
        boolean first = !headers.containsKey(name) && (replace || !response.containsHeader(name));
        if ((first && decider.isClean(name, value)) || decider.ignores(name)) {
            return false;
        }
        // Tomcat and Undertow hold one of each, which another replaces, so only the container can tell a repeat.
        boolean heldOnce = name.equalsIgnoreCase(CONTENT_TYPE) || name.equalsIgnoreCase(HttpHeaders.CONTENT_LENGTH);
        if (heldOnce && !replace && decider.isClean(name, value)) {
            response.addHeader(name, value);
            List<String> held = List.copyOf(response.getHeaders(name));
            if (held.size() > 1) {
                settle(response, name, held.subList(0, held.size() - 1), held.get(held.size() - 1));
            }
            return true;
        }
        return settle(response, name, replace || heldOnce ? List.of() : response.getHeaders(name), value);
    }

    /** Decides on one more value beside the lines that the container holds, and returns false if it can simply be added. */
    private boolean settle(HttpServletResponse response, String name, Collection<String> held, String value) {
        Writes header = headers.computeIfAbsent(name, key -> new Writes());
        // They differ after a reset, and when the container wrote this header itself.
        if (!new HashSet<>(header.written).equals(new HashSet<>(held))) {
            header.written = List.copyOf(held);
            header.added.clear();
            header.added.addAll(held);
        }
        List<String> unaided = new ArrayList<>(header.written);
        unaided.add(value);
        header.added.add(value);

        HeaderLines.Builder added = HeaderLines.builder(header.added.size());
        header.added.forEach(line -> added.add(name, line));
        ResponseDecider.ResponseDecision decision = decider.decide(added.build());
        header.event = decision.events().isEmpty() ? null : decision.events().get(0);
        reportIfDue(header);
        String line = decision.changes().get(name);
        List<String> lines = line == null ? List.copyOf(header.added) : List.of(line);
        header.written = lines;
        if (lines.equals(unaided)) {
            return false;
        }
        replace(response, name, lines);
        return true;
    }

    /** The app and Spring must read the header back, so it waits while nothing can commit the response. */
    private void writeFraming(HttpServletResponse response, String name, String value, boolean replace) {
        if (replace) {
            response.setHeader(name, value);
        } else {
            response.addHeader(name, value);
        }
        unframed = ContainerObjects.of(response) instanceof HttpServletResponse own ? own : response;
        if (bodyStarted) {
            settleFraming();
        }
    }

    private void settleFraming() {
        HttpServletResponse own = unframed;
        if (own != null) {
            unframed = null;
            HeaderLines.Builder lines = HeaderLines.builder(1);
            own.getHeaders(TRANSFER_ENCODING).forEach(line -> lines.add(TRANSFER_ENCODING, line));
            ResponseFraming.settle(
                    own, lines.build(), decider, request, codings -> replace(own, TRANSFER_ENCODING, codings));
        }
    }

    private static void replace(HttpServletResponse response, String name, List<String> lines) {
        response.setHeader(name, lines.get(0));
        lines.subList(1, lines.size()).forEach(line -> response.addHeader(name, line));
    }

    /** Async code may write after the last dispatch, and then nothing is waited for. */
    private void reportIfDue(Writes header) {
        HeaderEvent event = header.event;
        if (dispatches == 0
                && event != null
                && (header.reported == null || header.reported.outcome() != event.outcome())) {
            header.reported = event;
            decider.report(List.of(event), request);
        }
    }

    private static final class Writes {

        private final List<String> added = new ArrayList<>();
        private List<String> written = List.of();
        private @Nullable HeaderEvent event;
        private @Nullable HeaderEvent reported;
    }
}
