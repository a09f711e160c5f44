package io.github.sortprop.spring.internal.decision;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderLines;
import java.util.List;
import java.util.Set;

/** Hears of the repeats that a decider finds. */
public interface RepeatListener {

    /** {@code tooLate} has the names that the server has read as they came. */
    void onRepeats(
            DirectionRules rules, List<HeaderEvent> events, Set<String> tooLate, Sender sender, HeaderLines lines);
}
