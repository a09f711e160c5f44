package io.github.sortprop.http;

import io.github.sortprop.Property;
import java.util.List;

/** The result of {@link HeaderNormalizer#normalize}. Immutable; its string form holds no header value. */
public final class NormalizedHeaders {

    private final List<Property> lines;
    private final List<HeaderEvent> events;

    NormalizedHeaders(List<Property> lines, List<HeaderEvent> events) {
        this.lines = List.copyOf(lines);
        this.events = List.copyOf(events);
    }

    /**
     * Gives the lines that the reader should see. If none changed, they are the input's, in its order. Otherwise they
     * are grouped by name, and the names follow the deduplicator's strategy: as they came, or sorted in lower case.
     *
     * @return an unmodifiable list
     */
    public List<Property> lines() {
        return lines;
    }

    /**
     * Tells what was done to which name.
     *
     * @return one event for each repeated header that is not preserved, in the order in which the names came
     */
    public List<HeaderEvent> events() {
        return events;
    }

    /** Whether {@link #lines()} differs from the input. */
    public boolean changed() {
        return events.stream().anyMatch(event -> event.outcome().changesLines());
    }

    /**
     * Names the headers whose values contradict each other. The caller must refuse the request if there is one.
     *
     * @return an unmodifiable list, empty for an acceptable request
     */
    public List<String> rejectedNames() {
        return events.stream()
                .filter(event -> event.outcome() == HeaderOutcome.REJECTED)
                .map(HeaderEvent::name)
                .toList();
    }

    @Override
    public String toString() {
        return "NormalizedHeaders" + events;
    }
}
