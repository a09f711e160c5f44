package io.github.sortprop.spring.internal.servlet.response;

import static org.springframework.http.HttpHeaders.CONTENT_TYPE;

import io.github.sortprop.Property;
import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.spring.internal.decision.Lines;
import io.github.sortprop.spring.internal.decision.ResponseWatch;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The lines that the app has added to one response. The container cannot tell them: it holds the normalized ones, and
 * Tomcat hides equal lines. Events wait for the end of the dispatch, so that a header counts once, by its last outcome.
 */
public final class WrittenHeaders {

    private final ResponseWatch watch;
    private final Map<String, Header> headers = new HashMap<>();
    private int dispatches;

    public WrittenHeaders(ResponseWatch watch) {
        this.watch = watch;
    }

    public boolean mayChangeLines() {
        return watch.mayChangeLines();
    }

    public synchronized void startDispatch() {
        dispatches++;
    }

    public synchronized void endDispatch() {
        dispatches--;
        headers.values().forEach(this::reportIfDue);
    }

    /** Records a write, and returns whether it has also carried it out. */
    synchronized boolean write(HttpServletResponse response, String name, String value, boolean replace) {
        if (watch.ignores(name) || response.isCommitted()) {
            return false;
        }
        // Tomcat and Undertow hold one Content-Type, which another replaces, so only the container can tell a repeat.
        if (name.equalsIgnoreCase(CONTENT_TYPE)) {
            if (replace) {
                return false;
            }
            response.addHeader(name, value);
            List<String> held = List.copyOf(response.getHeaders(name));
            if (held.size() > 1) {
                settle(response, name, held.subList(0, held.size() - 1), held.get(held.size() - 1));
            }
            return true;
        }
        return settle(response, name, replace ? List.of() : response.getHeaders(name), value);
    }

    /** Judges one more value beside the lines that the container holds, and returns false if it can simply be added. */
    private boolean settle(HttpServletResponse response, String name, Collection<String> held, String value) {
        Header header = headers.computeIfAbsent(Lines.lower(name), key -> new Header());
        // They differ after a reset, and when the container wrote this header itself.
        if (!new HashSet<>(header.written).equals(new HashSet<>(held))) {
            header.written = List.copyOf(held);
            header.added.clear();
            held.forEach(line -> header.added.add(new Property(name, line)));
        }
        List<String> unaided = new ArrayList<>(header.written);
        unaided.add(value);
        header.added.add(new Property(name, value));

        ResponseWatch.Ruling ruling = watch.judge(header.added);
        header.event = ruling.events().isEmpty() ? null : ruling.events().get(0);
        reportIfDue(header);

        List<String> lines = Lines.valuesOf(name, ruling.lines());
        header.written = lines;
        if (lines.equals(unaided)) {
            return false;
        }
        if (!lines.isEmpty()) {
            response.setHeader(name, lines.get(0));
            lines.subList(1, lines.size()).forEach(line -> response.addHeader(name, line));
        }
        return true;
    }

    /** Async code may write after the last dispatch, and then nothing is waited for. */
    private void reportIfDue(Header header) {
        HeaderEvent event = header.event;
        if (dispatches == 0
                && event != null
                && (header.reported == null || header.reported.outcome() != event.outcome())) {
            header.reported = event;
            watch.report(event);
        }
    }

    private static final class Header {

        private final List<Property> added = new ArrayList<>();
        private List<String> written = List.of();
        private @Nullable HeaderEvent event;
        private @Nullable HeaderEvent reported;
    }
}
