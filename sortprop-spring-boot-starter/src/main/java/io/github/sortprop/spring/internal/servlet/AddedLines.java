package io.github.sortprop.spring.internal.servlet;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.http.HeaderOutcome;
import io.github.sortprop.spring.internal.decision.ResponseDecider;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines that the app has added under one name. The container holds the normalized ones, and Tomcat hides equal lines. */
final class AddedLines {

    private final String name;
    private final List<String> added = new ArrayList<>();

    /** What the container holds, unless another than the app has written. */
    private List<String> written = new ArrayList<>();

    private List<HeaderEvent> events = List.of();
    private List<HeaderEvent> reported = List.of();

    AddedLines(String name) {
        this.name = name;
    }

    boolean holdsSeveral() {
        return written.size() > 1;
    }

    /** Records a line that the container gets as it is. */
    void add(String value) {
        added.add(value);
        written.add(value);
    }

    /** Starts again from the container's lines if they are others: after a reset, or when it wrote this header itself. */
    void follow(Collection<String> held) {
        if (!new HashSet<>(written).equals(new HashSet<>(held))) {
            written = new ArrayList<>(held);
            added.clear();
            added.addAll(held);
        }
    }

    /** Looks only at the container's lines, and joins no different ones. Returns the one line to take their place, or null. */
    @Nullable
    String reduce(ResponseDecider decider) {
        ResponseDecider.ResponseDecision decision = decide(written, decider);
        boolean differ = !written.get(0).equals(written.get(written.size() - 1));
        if (differ && decision.events().stream().anyMatch(event -> event.outcome() == HeaderOutcome.MERGED)) {
            return null;
        }
        events = decision.events();
        String line = decision.changes().get(name);
        if (line != null) {
            written = new ArrayList<>(List.of(line));
        }
        return line;
    }

    /** Looks at all that was added. Returns the lines that the container must hold from now on, or null if it does. */
    @Nullable
    List<String> normalize(ResponseDecider decider) {
        ResponseDecider.ResponseDecision decision = decide(added, decider);
        events = decision.events();
        String line = decision.changes().get(name);
        List<String> wanted = line == null ? added : List.of(line);
        if (wanted.equals(written)) {
            return null;
        }
        written = new ArrayList<>(wanted);
        return written;
    }

    private ResponseDecider.ResponseDecision decide(List<String> values, ResponseDecider decider) {
        HeaderLines.Builder lines = HeaderLines.builder(values.size());
        values.forEach(value -> lines.add(name, value));
        return decider.decide(lines.build());
    }

    /** The latest events, once, and again only if they have changed since. */
    List<HeaderEvent> takeNews() {
        if (events.isEmpty() || events.equals(reported)) {
            return List.of();
        }
        reported = events;
        return events;
    }
}
