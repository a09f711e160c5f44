package io.github.sortprop.spring.internal.decision;

import io.github.sortprop.Property;
import io.github.sortprop.http.NormalizedHeaders;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an adapter must do with a request: show other lines, refuse it, both or neither. It ends up in attributes that
 * apps log, so its string form holds no value.
 *
 * @param received the lines as they came; null for a clean request, which still has them
 * @param change null where the lines stay as they are
 */
public record RequestDecision(
        @Nullable List<Property> received,
        @Nullable NormalizedHeaders change,
        @Nullable Refusal refusal) {

    public static final RequestDecision CLEAN = new RequestDecision(null, null, null);

    /** The lines that the app must see; null where they stay as they are. */
    public @Nullable List<Property> lines() {
        return change == null ? null : change.lines();
    }

    public boolean isClean() {
        return received == null;
    }

    @Override
    public String toString() {
        return refusal != null ? "refused" : change != null ? "changed" : "left alone";
    }
}
