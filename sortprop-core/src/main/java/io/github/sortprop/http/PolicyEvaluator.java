package io.github.sortprop.http;

import io.github.sortprop.Keep;
import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Applies a rule to the lines of one header. */
final class PolicyEvaluator {

    /** The line is the header's only one from now on; null where the outcome leaves the lines as they came. */
    record Resolution(HeaderOutcome outcome, @Nullable String line) {}

    private final PropertyDeduplicator inInsertionOrder;
    private final boolean forResponses;

    PolicyEvaluator(PropertyDeduplicator deduplicator, boolean forResponses) {
        this.forResponses = forResponses;
        // The order of a list's members has a meaning, whatever the strategy.
        inInsertionOrder =
                deduplicator.toBuilder().strategy(Strategy.MAP).keep(Keep.FIRST).build();
    }

    /** Returns null if there is nothing to do or to report. */
    @Nullable
    Resolution apply(HeaderRule rule, List<String> lines) {
        return switch (rule.policy()) {
            case PRESERVE -> null;
            case MERGE -> merge(rule.syntax(), lines);
            case UNIQUE -> unique(rule, lines);
            case FIRST, LAST, REJECT, COLLAPSE ->
                isOneValueTwice(lines)
                        ? new Resolution(HeaderOutcome.COLLAPSED, lines.get(0))
                        : single(rule, split(lines, rule::values));
        };
    }

    /** Rules most lone lines out without splitting them. False promises that {@link #apply} gives null. */
    static boolean mayRepeatWithin(HeaderRule rule, CharSequence line) {
        HeaderPolicy policy = rule.policy();
        if (policy == HeaderPolicy.PRESERVE || policy == HeaderPolicy.MERGE) {
            return false;
        }
        return switch (rule.syntax()) {
            case LINE, COOKIE -> false;
            case REPEAT -> RepeatedCopies.isPossible(line);
            case LIST -> policy == HeaderPolicy.UNIQUE && PlainLists.mayRepeat(line);
            case COMMA -> policy != HeaderPolicy.UNIQUE || PlainLists.mayRepeat(line);
            default -> true;
        };
    }

    /** Whether the user asks for one value of a header whose joined lines the syntax cannot part. */
    static boolean mayLeaveComma(HeaderRule rule) {
        return rule.origin() == HeaderRule.Origin.SETTINGS
                && (rule.syntax() == HeaderSyntax.LINE || rule.syntax() == HeaderSyntax.REPEAT)
                && (rule.policy() == HeaderPolicy.FIRST
                        || rule.policy() == HeaderPolicy.LAST
                        || rule.policy() == HeaderPolicy.REJECT);
    }

    static boolean leavesComma(HeaderRule rule, List<String> lines) {
        return mayLeaveComma(rule) && split(lines, rule::values).stream().anyMatch(value -> value.contains(","));
    }

    /** The usual repeat, which no syntax would split or trim. */
    private static boolean isOneValueTwice(List<String> lines) {
        String first = lines.get(0);
        return lines.size() == 2
                && first.equals(lines.get(1))
                && first.indexOf(',') < 0
                && first.strip().equals(first);
    }

    private @Nullable Resolution single(HeaderRule rule, List<String> values) {
        if (values.size() == 1) {
            return null;
        }
        boolean blanksSayNothing = rule.policy() == HeaderPolicy.REJECT && rule.syntax() == HeaderSyntax.CREDENTIALS;
        if (rule.syntax().agree(blanksSayNothing ? Credentials.withoutLaterBlanks(values) : values)) {
            // A request's first value is the one that others have read. A response's charset tells how to decode it.
            String kept = forResponses && rule.syntax() == HeaderSyntax.MEDIA_TYPE
                    ? MediaTypes.fullest(values)
                    : values.get(0);
            if (kept != null) {
                return new Resolution(HeaderOutcome.COLLAPSED, kept);
            }
        }
        return switch (rule.policy()) {
            case FIRST -> new Resolution(HeaderOutcome.DROPPED, values.get(0));
            case LAST -> new Resolution(HeaderOutcome.DROPPED, values.get(values.size() - 1));
            case REJECT ->
                rule.syntax() == HeaderSyntax.MEDIA_TYPE && MediaTypes.addOnlyHarmlessParameters(values)
                        ? new Resolution(HeaderOutcome.DROPPED, values.get(0))
                        : new Resolution(HeaderOutcome.REJECTED, null);
            default -> new Resolution(HeaderOutcome.KEPT, null);
        };
    }

    private static @Nullable Resolution merge(HeaderSyntax syntax, List<String> lines) {
        if (lines.size() == 1) {
            return null;
        }
        List<String> parts = withoutEmpty(lines);
        // Equal hops are still two hops, but a list joined to its own copy may be invalid.
        boolean copies = syntax.isList() && parts.size() > 1 && syntax.agree(parts);
        return joined(HeaderOutcome.MERGED, syntax, copies ? parts.subList(0, 1) : parts);
    }

    private @Nullable Resolution unique(HeaderRule rule, List<String> lines) {
        HeaderSyntax syntax = rule.syntax();
        List<String> members = withoutEmpty(split(lines, rule::members));
        List<String> distinct = inInsertionOrder.uniqueBy(members, syntax::identity);
        if (distinct.size() == members.size()) {
            // Some caches compare whole lines, and would miss private in a joined Cache-Control.
            return forResponses && rule.origin() == HeaderRule.Origin.BUILT_IN ? null : merge(syntax, lines);
        }
        boolean losesValue = syntax == HeaderSyntax.NAMES
                && inInsertionOrder
                                .uniqueBy(members, member -> syntax.identity(member) + syntax.argument(member))
                                .size()
                        > distinct.size();
        return joined(losesValue ? HeaderOutcome.DROPPED : HeaderOutcome.MERGED, syntax, distinct);
    }

    private static Resolution joined(HeaderOutcome outcome, HeaderSyntax syntax, List<String> parts) {
        return new Resolution(outcome, String.join(syntax.joiner(), parts));
    }

    private static List<String> split(List<String> lines, Function<String, List<String>> splitter) {
        if (lines.size() == 1) {
            return splitter.apply(lines.get(0));
        }
        List<String> values = new ArrayList<>(lines.size());
        for (String line : lines) {
            splitter.apply(line).forEach(values::add);
        }
        return values;
    }

    private static List<String> withoutEmpty(List<String> parts) {
        return parts.stream().filter(part -> !Ascii.isBlank(part)).toList();
    }
}
