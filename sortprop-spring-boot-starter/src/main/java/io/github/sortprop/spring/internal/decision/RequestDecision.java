package io.github.sortprop.spring.internal.decision;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.http.NormalizedHeaders;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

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

    /** For a hook that has also put the names in order. Only joined cookies can then be left to show. */
    public RequestDecision asOrdered() {
        return linesLeftByHook().isEmpty()
                ? new RequestDecision(rules, received, null, refusal, reported, provisional)
                : this;
    }

    /**
     * The edits for a hook, as {@link NormalizedHeaders#forEachEdit} gives them. It leaves {@code Cookie} to the server's
     * parser: in a joined line, one bad cookie can hide the next.
     */
    public void forEachEditInServer(ObjIntConsumer<@Nullable String> editor) {
        if (change != null) {
            change.forEachEdit((value, line) -> {
                if (!isCookie(received.name(line))) {
                    editor.accept(value, line);
                }
            });
        }
    }

    /** The changed lines that a hook leaves for the filter to show, by name in any case. */
    public Map<String, String> linesLeftByHook() {
        if (change != null) {
            for (HeaderEvent event : change.events()) {
                if (isCookie(event.name())) {
                    Map<String, String> lines = change.changedLines();
                    lines.keySet().removeIf(name -> !isCookie(name));
                    return lines;
                }
            }
        }
        return Map.of();
    }

    private static boolean isCookie(CharSequence name) {
        return name.length() == HttpHeaders.COOKIE.length() && HttpHeaders.COOKIE.equalsIgnoreCase(name.toString());
    }
}
