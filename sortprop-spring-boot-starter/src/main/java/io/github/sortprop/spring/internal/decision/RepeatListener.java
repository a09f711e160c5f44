package io.github.sortprop.spring.internal.decision;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderLines;
import java.util.List;

/** Hears of the repeats that a decider finds. */
public interface RepeatListener {

    /** {@code bodyUnreadable} tells that {@code Content-Type} is refused where its policy alone would accept. */
    void onRepeats(
            DirectionRules rules, List<HeaderEvent> events, boolean bodyUnreadable, Sender sender, HeaderLines lines);
}
