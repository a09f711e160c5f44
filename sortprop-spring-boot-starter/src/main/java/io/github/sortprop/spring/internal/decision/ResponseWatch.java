package io.github.sortprop.spring.internal.decision;

import static org.springframework.http.HttpHeaders.TRANSFER_ENCODING;

import io.github.sortprop.Property;
import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.http.NormalizedHeaders;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Judges one response. A servlet response is judged on each write, so reporting is a step of its own. */
public final class ResponseWatch {

    /** The lines that the client must see, which in report mode are the ones that were judged. */
    public record Ruling(List<Property> lines, List<HeaderEvent> events) {

        @Override
        public String toString() {
            return events.toString();
        }
    }

    private final DirectionRules rules;
    private final Consumer<HeaderEvent> reporter;

    ResponseWatch(DirectionRules rules, Consumer<HeaderEvent> reporter) {
        this.rules = rules;
        this.reporter = reporter;
    }

    /** False if no ruling will differ from its input, which lets an adapter be less intrusive. */
    public boolean mayChangeLines() {
        return rules.enforcing();
    }

    public boolean ignores(String name) {
        return rules.normalizer().policyFor(name) == HeaderPolicy.PRESERVE && !name.equalsIgnoreCase(TRANSFER_ENCODING);
    }

    /** Takes the lines that the app has added, with each name's together. */
    public Ruling judge(List<Property> lines) {
        boolean relayed = lines.stream().anyMatch(RelayedFraming::isIn);
        if (!relayed && Lines.areClean(lines, rules.normalizer())) {
            return new Ruling(lines, List.of());
        }
        NormalizedHeaders result = rules.normalizer().normalize(relayed ? RelayedFraming.removeFrom(lines) : lines);
        List<HeaderEvent> events = new ArrayList<>(result.events());
        if (relayed) {
            events.add(RelayedFraming.EVENT);
        }
        return new Ruling(rules.enforcing() ? result.lines() : lines, events);
    }

    public void report(HeaderEvent event) {
        reporter.accept(event);
    }
}
