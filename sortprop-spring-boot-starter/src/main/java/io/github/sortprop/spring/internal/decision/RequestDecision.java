package io.github.sortprop.spring.internal.decision;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.http.NormalizedHeaders;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an adapter must do with a request: change its lines, refuse it, both or neither. It ends up in attributes that apps
 * log, so its string form holds no value.
 *
 * @param change null where the lines stay as they are
 */
public record RequestDecision(
        HeaderLines received,
        @Nullable NormalizedHeaders change,
        @Nullable Refusal refusal,
        List<HeaderEvent> reported) {

    /** The attribute of the request, or in WebFlux of the exchange, that holds the decision. */
    public static final String ATTRIBUTE = RequestDecision.class.getName();
}
