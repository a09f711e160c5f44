package io.github.sortprop.spring.internal.decision;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.http.NormalizedHeaders;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What an adapter must do with a request: change its lines, refuse it, both or neither. It ends up in attributes that apps
 * log, so its string form holds no value.
 *
 * @param rules those that any later step for this request must use
 * @param change null where the lines stay as they are
 * @param provisional whether the next adapter on the request's way must ask again, since it may find another path or
 *     other lines
 */
public record RequestDecision(
        RuleSet rules,
        HeaderLines received,
        @Nullable NormalizedHeaders change,
        @Nullable Refusal refusal,
        List<HeaderEvent> reported,
        boolean provisional) {
    /** The attribute of the request, or in WebFlux of the exchange, that holds the decision. */
    public static final String ATTRIBUTE = RequestDecision.class.getName();

    /** A refusal stands whatever comes later. */
    public RequestDecision asProvisional() {
        return new RequestDecision(rules, received, change, refusal, reported, refusal == null);
    }

    /** The edits for a hook, as {@link NormalizedHeaders#forEachEdit} gives them. */
    public void forEachEdit(ObjIntConsumer<@Nullable String> editor) {
        if (change != null) {
            change.forEachEdit(editor);
        }
    }
}
