package io.github.sortprop.http;

import io.github.sortprop.Property;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** The result of {@link HeaderNormalizer#normalize(HeaderLines)}. Immutable; its string form holds no header value. */
@SuppressWarnings("exports") // Users need no JSpecify to compile against this.
public final class NormalizedHeaders {

    private final HeaderLines received;
    private final NameLinks links;
    private final List<HeaderEvent> events;

    /** The names that change, in the order of their first lines. */
    private final List<Replacement> replacements;

    /** A name's first line, and its only value from now on. */
    record Replacement(int line, String value) {}

    NormalizedHeaders(HeaderLines received, NameLinks links, List<HeaderEvent> events, List<Replacement> replacements) {
        this.received = received;
        this.links = links;
        this.events = events.isEmpty() ? List.of() : List.copyOf(events);
        this.replacements = replacements.isEmpty() ? List.of() : replacements;
    }

    /**
     * Gives the lines that the reader should see. They keep the input's order, and a header that changed stands where its
     * first line stood.
     *
     * @return an unmodifiable list, made anew for each call
     */
    public List<Property> lines() {
        @Nullable String[] values = new String[received.size()];
        Arrays.setAll(values, line -> received.value(line).toString());
        forEachEdit((value, line) -> values[line] = value);
        List<Property> lines = new ArrayList<>(values.length);
        for (int line = 0; line < values.length; line++) {
            String value = values[line];
            if (value != null) {
                lines.add(new Property(received.name(line).toString(), value));
            }
        }
        return Collections.unmodifiableList(lines);
    }

    /**
     * Tells how to turn the input into the result in place. It goes from the last line to the first, so that a removal
     * moves no line that is still to come.
     *
     * @param editor gets a line's new value, or null to remove it, and its index in the input
     */
    public void forEachEdit(ObjIntConsumer<@Nullable String> editor) {
        @Nullable String[] values = new String[received.size()];
        boolean[] edited = new boolean[values.length];
        for (Replacement replacement : replacements) {
            values[replacement.line] = replacement.value;
            for (int line = replacement.line; line != NameLinks.END; line = links.next(line)) {
                edited[line] = true;
            }
        }
        for (int line = values.length - 1; line >= 0; line--) {
            if (edited[line]) {
                editor.accept(values[line], line);
            }
        }
    }

    /** A new map from each name that changed to its only line. It finds a name in any case. */
    public Map<String, String> changedLines() {
        Map<String, String> changed = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        replacements.forEach(
                replacement -> changed.put(received.name(replacement.line).toString(), replacement.value));
        return changed;
    }

    /**
     * Tells what was done to which name.
     *
     * @return an event for each repeat, in the order in which the names came. A header that changed has a second one if what
     *     stays is {@link HeaderOutcome#SUSPECTED}
     */
    public List<HeaderEvent> events() {
        return events;
    }

    /** Whether {@link #lines()} differs from the input. */
    public boolean changed() {
        return !replacements.isEmpty();
    }

    /**
     * Names the headers whose values contradict each other. The caller must refuse the request if there is one.
     *
     * @return an unmodifiable list, empty for an acceptable request
     */
    public List<String> rejectedNames() {
        List<String> names = new ArrayList<>(0);
        for (HeaderEvent event : events) {
            if (event.outcome() == HeaderOutcome.REJECTED) {
                names.add(event.name());
            }
        }
        return names.isEmpty() ? List.of() : List.copyOf(names);
    }

    @Override
    public String toString() {
        return "NormalizedHeaders" + events;
    }
}
