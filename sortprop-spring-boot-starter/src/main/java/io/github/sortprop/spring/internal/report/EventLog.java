package io.github.sortprop.spring.internal.report;

import static io.github.sortprop.spring.internal.Logs.LOG;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderOutcome;
import io.github.sortprop.spring.HeaderSettings;
import io.github.sortprop.spring.internal.settings.Direction;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Warns once for each name, and logs every other event at DEBUG. Clients choose the names that match a prefix or no
 * rule, so each rule has its own bound, and a flood under one silences no other.
 */
public final class EventLog {

    public static final int MAX_WARNINGS_PER_RULE = 50;

    private static final int MAX_NAME_LENGTH = 100;

    private final Direction direction;
    private final boolean reportOnly;
    private final Map<String, Set<String>> warnedByRule = new ConcurrentHashMap<>();

    public EventLog(Direction direction) {
        this.direction = direction;
        reportOnly = direction.mode() == HeaderSettings.Mode.REPORT;
    }

    public void write(HeaderEvent event, boolean bodyUnreadable) {
        boolean harmless = isHarmless(event);
        // The kind is part of the key, or in report mode a harmless repeat would hide a later refusal.
        int warnings = harmless && !reportOnly ? 0 : claimWarning(event, harmless + " " + bodyUnreadable);
        if (warnings > 0) {
            LOG.warn(message(event, bodyUnreadable));
        } else if (LOG.isDebugEnabled()) {
            LOG.debug(message(event, bodyUnreadable));
        }
        if (warnings == MAX_WARNINGS_PER_RULE) {
            LOG.warn(
                    "That makes %s warnings about %s headers that count as '%s'. Further names of that kind are logged at DEBUG only."
                            .formatted(warnings, direction.name(), event.rule()));
        }
    }

    /** Returns how many warnings the rule has had, this one included, or 0 if this one is not due. */
    private int claimWarning(HeaderEvent event, String kind) {
        Set<String> warned = warnedByRule.computeIfAbsent(event.rule(), rule -> new HashSet<>());
        String key = kind + " " + shortened(event.name()).toLowerCase(Locale.ROOT);
        synchronized (warned) {
            return warned.size() < MAX_WARNINGS_PER_RULE && warned.add(key) ? warned.size() : 0;
        }
    }

    private String message(HeaderEvent event, boolean bodyUnreadable) {
        if (bodyUnreadable) {
            return tense("Refused", "refuse")
                    + " a request whose body cannot be read behind its repeated Content-Type. Have the sender or the proxy send that header once, or add the path to "
                    + direction.key("exclude-paths") + ".";
        }
        String action = switch (event.outcome()) {
            case COLLAPSED -> tense("Collapsed", "collapse") + " equal values";
            case MERGED -> tense("Merged", "merge") + " the values";
            case DROPPED -> tense("Dropped", "drop") + " a different value";
            case KEPT -> tense("Kept", "keep") + " different values";
            case REJECTED -> tense("Refused", "refuse") + " a request with different values";
        };
        String name = shortened(event.name()).replaceAll("[^!-~]", "?");
        return "%s of %s header %s (policy %s). %s"
                .formatted(action, direction.name(), name, Direction.word(event.policy()), advice(event));
    }

    private String advice(HeaderEvent event) {
        if (direction.name().equals("request") && event.rule().equals("cookie")) {
            return "No cookie is lost, and no setting changes this.";
        }
        return event.outcome().changesLines()
                ? (isHarmless(event) ? "No value is lost. " : "") + "To keep every line, add it to "
                        + direction.key("policies.preserve") + "."
                : "To choose one, add it to " + direction.key("policies.first") + " or "
                        + direction.key("policies.last") + ".";
    }

    private static boolean isHarmless(HeaderEvent event) {
        return event.outcome() == HeaderOutcome.COLLAPSED || event.outcome() == HeaderOutcome.MERGED;
    }

    private String tense(String done, String verb) {
        return reportOnly ? "Would " + verb : done;
    }

    private static String shortened(String name) {
        return name.length() <= MAX_NAME_LENGTH ? name : name.substring(0, MAX_NAME_LENGTH) + "...";
    }
}
