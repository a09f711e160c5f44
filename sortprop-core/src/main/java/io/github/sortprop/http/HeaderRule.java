package io.github.sortprop.http;

import org.jspecify.annotations.Nullable;

/**
 * All that is decided about a name before any request arrives.
 *
 * @param label what {@link HeaderEvent#rule()} reports
 * @param spelling the name as a list has it; null where only a prefix or nothing matched
 */
record HeaderRule(
        HeaderPolicy policy,
        HeaderSyntax syntax,
        String label,
        @Nullable String spelling) {

    HeaderEvent event(String nameAsSent, HeaderOutcome outcome) {
        return new HeaderEvent(spelling == null ? nameAsSent : spelling, label, policy, outcome);
    }
}
