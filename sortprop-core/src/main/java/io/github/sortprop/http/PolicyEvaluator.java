package io.github.sortprop.http;

import io.github.sortprop.Keep;
import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.Strategy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies a rule to the lines of one header. */
final class PolicyEvaluator {

    /** The line is the header's only one from now on; null where the outcome leaves the lines as they came. */
    record Verdict(HeaderOutcome outcome, @Nullable String line) {}

    private final PropertyDeduplicator inInsertionOrder;

    PolicyEvaluator(PropertyDeduplicator deduplicator) {
        // The order of a list's members has a meaning, whatever the strategy.
        inInsertionOrder =
                deduplicator.toBuilder().strategy(Strategy.MAP).keep(Keep.FIRST).build();
    }

    /** Returns null if there is nothing to do or to report. */
    @Nullable
    Verdict apply(HeaderRule rule, List<String> lines) {
        return switch (rule.policy()) {
            case PRESERVE -> null;
            case MERGE -> merge(rule.syntax(), lines);
            case UNIQUE -> unique(rule.syntax(), lines);
            case FIRST, LAST, REJECT, COLLAPSE -> single(rule, values(rule.syntax(), lines));
        };
    }

    /** The same as a null verdict for this line alone, but most lines need no splitting to tell. */
    boolean leavesAlone(HeaderRule rule, String line) {
        if (rule.policy() == HeaderPolicy.PRESERVE
                || rule.policy() == HeaderPolicy.MERGE
                || rule.syntax() == HeaderSyntax.LINE) {
            return true;
        }
        if (rule.syntax() == HeaderSyntax.REPEAT && !RepeatedCopies.isPossible(line)) {
            return true;
        }
        if (rule.syntax() == HeaderSyntax.COMMA
                && rule.policy() == HeaderPolicy.UNIQUE
                && !PlainLists.mayRepeat(line)) {
            return true;
        }
        return apply(rule, List.of(line)) == null;
    }

    private static @Nullable Verdict single(HeaderRule rule, List<String> values) {
        if (values.size() == 1) {
            return null;
        }
        boolean blanksSayNothing = rule.policy() == HeaderPolicy.REJECT && rule.syntax() == HeaderSyntax.CREDENTIALS;
        if (rule.syntax().agree(blanksSayNothing ? Credentials.withoutLaterBlanks(values) : values)) {
            // Where values agree without being equal, the first says the most.
            return new Verdict(HeaderOutcome.COLLAPSED, values.get(0));
        }
        return switch (rule.policy()) {
            case FIRST -> new Verdict(HeaderOutcome.DROPPED, values.get(0));
            case LAST -> new Verdict(HeaderOutcome.DROPPED, values.get(values.size() - 1));
            case REJECT -> new Verdict(HeaderOutcome.REJECTED, null);
            default -> new Verdict(HeaderOutcome.KEPT, null);
        };
    }

    private static @Nullable Verdict merge(HeaderSyntax syntax, List<String> lines) {
        return lines.size() == 1 ? null : joined(syntax, withoutEmpty(lines));
    }

    private @Nullable Verdict unique(HeaderSyntax syntax, List<String> lines) {
        List<String> members = withoutEmpty(values(syntax, lines));
        List<String> distinct = inInsertionOrder.uniqueBy(members, syntax::identity);
        return distinct.size() == members.size() ? merge(syntax, lines) : joined(syntax, distinct);
    }

    private static Verdict joined(HeaderSyntax syntax, List<String> parts) {
        return new Verdict(HeaderOutcome.MERGED, String.join(syntax.joiner(), parts));
    }

    private static List<String> values(HeaderSyntax syntax, List<String> lines) {
        List<String> values = new ArrayList<>();
        for (String line : lines) {
            values.addAll(syntax.values(line));
        }
        return values;
    }

    private static List<String> withoutEmpty(List<String> parts) {
        return parts.stream().filter(part -> !Ascii.isBlank(part)).toList();
    }
}
