package io.github.sortprop.spring.internal.decision;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.http.NormalizedHeaders;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * What must become of a request: its lines change, it is refused, both or neither. It ends up in attributes that apps log,
 * so its string form holds no value.
 *
 * @param rules those that any later step for this request must use
 * @param result null where the path is excluded
 * @param done whether the change has been made, ahead of the filter. Never for an exclusion, which the filter reviews
 * @param reported shared by its copies
 */
public record RequestDecision(
        RuleSet rules, HeaderLines lines, @Nullable NormalizedHeaders result, boolean done, AtomicBoolean reported) {

    /** The attribute of the request, or in WebFlux of the exchange, that holds the decision. */
    public static final String ATTRIBUTE = RequestDecision.class.getName();

    public RequestDecision asDone() {
        return new RequestDecision(rules, lines, result, !isExcluded(), reported);
    }

    public boolean isExcluded() {
        return result == null;
    }

    public List<HeaderEvent> events() {
        return result == null ? List.of() : result.events();
    }

    /** The change that is still to be made, if any. */
    public @Nullable NormalizedHeaders change() {
        boolean due = !done && rules.requests().enforcing();
        return due && result != null && result.changed() ? result : null;
    }

    public @Nullable Refusal refusal() {
        List<String> names = result != null && rules.requests().enforcing() ? result.rejectedNames() : List.of();
        return names.isEmpty() ? null : new Refusal(names);
    }

    /**
     * By name in any case, each line that stays where the server has another one first. In report mode, each that would.
     */
    public Map<String, String> linesThatTheServerLacks() {
        Map<String, String> lacking = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        if (result != null && result.changed() && !done) {
            result.forEachEdit((value, line) -> {
                if (value != null && !value.contentEquals(lines.value(line))) {
                    lacking.put(lines.name(line).toString(), value);
                }
            });
        }
        return lacking;
    }
}
