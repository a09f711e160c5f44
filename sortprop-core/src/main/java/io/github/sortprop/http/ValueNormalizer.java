package io.github.sortprop.http;

import io.github.sortprop.Keep;
import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.Strategy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Normalizes the values of one header by its rule. */
final class ValueNormalizer {

    /** The line is the header's only one from now on; null where the outcome leaves the lines as they came. */
    record Resolution(HeaderOutcome outcome, @Nullable String line) {}

    private final PropertyDeduplicator inInsertionOrder;

    ValueNormalizer(PropertyDeduplicator deduplicator) {
        // The order of a list's members has a meaning, whatever the strategy.
        inInsertionOrder =
                deduplicator.toBuilder().strategy(Strategy.MAP).keep(Keep.FIRST).build();
    }

    /** Returns null if there is nothing to do or to report. */
    @Nullable
    Resolution normalize(HeaderRule rule, List<String> lines) {
        return switch (rule.policy()) {
            case PRESERVE -> null;
            case MERGE -> merge(rule.syntax(), lines);
            case UNIQUE -> unique(rule, lines);
            case FIRST, LAST, REJECT, COLLAPSE ->
                isOneValueTwice(lines)
                        ? new Resolution(HeaderOutcome.COLLAPSED, lines.get(0))
                        : single(rule, split(lines, rule.syntax().under(rule.policy())::values));
        };
    }

    /** Rules most lone lines out with no allocation. False promises that {@link #normalize} gives null, and nothing is suspected. */
    static boolean mayRepeatWithin(HeaderRule rule, Suspicion suspicion, CharSequence lineWithComma) {
        HeaderPolicy policy = rule.policy();
        boolean looksInside = policy != HeaderPolicy.PRESERVE && policy != HeaderPolicy.MERGE;
        return suspicion == Suspicion.COMMA
                || switch (looksInside ? rule.syntax().under(policy) : HeaderSyntax.LINE) {
                    case LINE -> suspicion == Suspicion.COPIES && RepeatedCopies.isPossible(lineWithComma);
                    case REPEAT -> RepeatedCopies.isPossible(lineWithComma);
                    default -> true;
                };
    }

    /** The usual repeat, which no syntax would split or trim. */
    private static boolean isOneValueTwice(List<String> lines) {
        String first = lines.get(0);
        return lines.size() == 2
                && first.equals(lines.get(1))
                && first.indexOf(',') < 0
                && first.strip().equals(first);
    }

    private static @Nullable Resolution single(HeaderRule rule, List<String> values) {
        if (values.size() == 1) {
            return null;
        }
        String first = values.get(0);
        if (areCopies(values) || saysNothingAfterFirst(rule, values)) {
            return new Resolution(HeaderOutcome.COLLAPSED, first);
        }
        boolean agree = rule.syntax() == HeaderSyntax.MEDIA_TYPE && MediaTypes.agree(values);
        String fullest = agree ? MediaTypes.fullest(values) : null;
        if (fullest != null && (rule.policy() != HeaderPolicy.FIRST || fullest.equals(first))) {
            return new Resolution(HeaderOutcome.COLLAPSED, fullest);
        }
        return switch (rule.policy()) {
            case FIRST -> new Resolution(HeaderOutcome.DROPPED, first);
            case LAST -> new Resolution(HeaderOutcome.DROPPED, values.get(values.size() - 1));
            case REJECT -> new Resolution(agree ? HeaderOutcome.KEPT : HeaderOutcome.REJECTED, null);
            default -> rule.syntax().isList() ? null : new Resolution(HeaderOutcome.KEPT, null);
        };
    }

    private static boolean saysNothingAfterFirst(HeaderRule rule, List<String> values) {
        return rule.policy() == HeaderPolicy.REJECT
                && rule.syntax() == HeaderSyntax.CREDENTIALS
                && Credentials.addNothingToFirst(values);
    }

    private static @Nullable Resolution merge(HeaderSyntax syntax, List<String> lines) {
        if (lines.size() == 1) {
            return null;
        }
        List<String> parts = withoutEmpty(lines);
        // Equal hops are still two hops, but a list joined to its own copy may be invalid.
        boolean copies = syntax.isList() && areCopies(parts);
        return joined(HeaderOutcome.MERGED, copies ? parts.subList(0, 1) : parts);
    }

    private @Nullable Resolution unique(HeaderRule rule, List<String> lines) {
        HeaderSyntax syntax = rule.syntax();
        List<String> members = withoutEmpty(split(lines, rule.syntax().under(rule.policy())::values));
        List<String> distinct = inInsertionOrder.uniqueBy(members, syntax::identity);
        if (distinct.size() == members.size()) {
            // Some readers compare whole lines, so only the user's own rule joins those that repeat nothing.
            return rule.origin() == HeaderRule.Origin.BUILT_IN ? null : merge(syntax, lines);
        }
        boolean losesValue = syntax == HeaderSyntax.NAMES
                && inInsertionOrder
                                .uniqueBy(members, member -> syntax.identity(member) + syntax.argument(member))
                                .size()
                        > distinct.size();
        return joined(losesValue ? HeaderOutcome.DROPPED : HeaderOutcome.MERGED, distinct);
    }

    private static Resolution joined(HeaderOutcome outcome, List<String> parts) {
        return new Resolution(outcome, String.join(", ", parts));
    }

    static boolean areCopies(List<String> values) {
        return values.size() > 1 && Collections.frequency(values, values.get(0)) == values.size();
    }

    static List<String> split(List<String> lines, Function<String, List<String>> splitter) {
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
        return parts.stream()
                .filter(part -> Ascii.skipSpaces(part, 0, part.length()) < part.length())
                .toList();
    }
}
