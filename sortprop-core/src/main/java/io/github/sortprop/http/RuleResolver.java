package io.github.sortprop.http;

import io.github.sortprop.http.BuiltInTable.TableRow;
import io.github.sortprop.http.HeaderRule.Origin;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lays the user's lists over the built-in table. The policy is the first match of the user's exact name, the user's
 * longest prefix, a built-in reject, what is inferred, the built-in exact name, the built-in longest prefix, and the default.
 */
record RuleResolver(
        BuiltInTable table,
        List<Listed> listed,
        List<NamePattern> commaFree,
        List<NamePattern> inferredLists,
        List<NamePattern> inferredCommaFree,
        HeaderPolicy defaultPolicy) {

    record Listed(NamePattern pattern, HeaderPolicy policy) {}

    /** A policy, and the name or prefix that gave it. */
    private record Match(
            HeaderPolicy policy, Origin origin, @Nullable String spelling) {

        boolean isUsersChoiceOfOne() {
            return origin == Origin.SETTINGS
                    && (policy == HeaderPolicy.FIRST || policy == HeaderPolicy.LAST || policy == HeaderPolicy.REJECT);
        }
    }

    static RuleResolver of(BuiltInTable table, HeaderPolicy defaultPolicy) {
        return new RuleResolver(table, List.of(), List.of(), List.of(), List.of(), defaultPolicy);
    }

    /** Each name and prefix of any list, in its first spelling. */
    List<NamePattern> patterns() {
        Map<String, NamePattern> patterns = new LinkedHashMap<>();
        Stream.of(
                        table.rows().stream().map(TableRow::pattern),
                        listed.stream().map(Listed::pattern),
                        commaFree.stream(),
                        inferredLists.stream(),
                        inferredCommaFree.stream())
                .flatMap(Function.identity())
                .forEach(pattern -> patterns.putIfAbsent(pattern.lowerCase(), pattern));
        return List.copyOf(patterns.values());
    }

    /** Every pattern gets its final rule, so the best single match decides for any name. */
    RuleIndex index() {
        return new RuleIndex(Stream.concat(patterns().stream(), Stream.of(NamePattern.ANY))
                .map(this::resolve)
                .toList());
    }

    private RuleIndex.Entry resolve(NamePattern pattern) {
        TableRow row = best(table.rows(), TableRow::pattern, pattern).orElse(null);
        if (row != null && table.isFixed(pattern)) {
            HeaderRule fixed = new HeaderRule(
                    row.policy(), row.syntax(), Origin.BUILT_IN, pattern.spelling(), pattern.lowerCase());
            return new RuleIndex.Entry(pattern, fixed, Suspicion.NONE);
        }
        Match match = match(pattern, row);
        HeaderSyntax syntax = syntax(pattern, row, match);
        String label = best(listed, Listed::pattern, pattern)
                .map(Listed::pattern)
                .or(() -> Optional.ofNullable(row).map(TableRow::pattern))
                .or(() -> best(commaFree, Function.identity(), pattern))
                .map(NamePattern::lowerCase)
                .orElse("other");
        return new RuleIndex.Entry(
                pattern,
                new HeaderRule(match.policy, syntax, match.origin, match.spelling, label),
                row != null && row.isChainOfHops() ? Suspicion.NONE : suspicion(match, syntax));
    }

    private Match match(NamePattern pattern, @Nullable TableRow row) {
        Listed own = best(listed, Listed::pattern, pattern).orElse(null);
        if (own != null) {
            return new Match(own.policy, Origin.SETTINGS, own.pattern.spelling());
        }
        if (!isRejected(row) && covers(inferredLists, pattern)) {
            return new Match(HeaderPolicy.PRESERVE, Origin.INFERRED, pattern.spelling());
        }
        if (row == null) {
            return new Match(defaultPolicy, Origin.DEFAULT, null);
        }
        return row.policy() == HeaderPolicy.PRESERVE && covers(inferredCommaFree, pattern)
                ? new Match(HeaderPolicy.COLLAPSE, Origin.INFERRED, pattern.spelling())
                : new Match(row.policy(), Origin.BUILT_IN, row.pattern().spelling());
    }

    private HeaderSyntax syntax(NamePattern pattern, @Nullable TableRow row, Match match) {
        boolean listedUnique = match.origin == Origin.SETTINGS && match.policy == HeaderPolicy.UNIQUE;
        HeaderSyntax known = row != null ? row.syntax() : listedUnique ? HeaderSyntax.LIST : HeaderSyntax.LINE;
        if (known == HeaderSyntax.CREDENTIALS
                || known == HeaderSyntax.MEDIA_TYPE
                || (known.isList() && match.policy == HeaderPolicy.UNIQUE)) {
            return known;
        }
        boolean inferred = covers(inferredCommaFree, pattern);
        if (covers(commaFree, pattern) || (inferred && match.isUsersChoiceOfOne())) {
            return HeaderSyntax.COMMA;
        }
        // A line that looks like copies of an identity may be another's. And a number's comma may group its digits.
        boolean listedCollapse = match.origin == Origin.SETTINGS && match.policy == HeaderPolicy.COLLAPSE;
        return !isRejected(row) && (inferred || (listedCollapse && known == HeaderSyntax.LINE))
                ? HeaderSyntax.REPEAT
                : known;
    }

    /** Only what one more setting could remove is suspected, and nothing that the user or the app is known to want. */
    private static Suspicion suspicion(Match match, HeaderSyntax syntax) {
        if (match.policy == HeaderPolicy.PRESERVE) {
            return match.origin == Origin.BUILT_IN || match.origin == Origin.DEFAULT
                    ? Suspicion.COPIES
                    : Suspicion.NONE;
        }
        boolean unsplit = syntax == HeaderSyntax.LINE || syntax == HeaderSyntax.REPEAT;
        if (match.isUsersChoiceOfOne() && (unsplit || syntax.isList())) {
            return Suspicion.COMMA;
        }
        return unsplit && match.policy != HeaderPolicy.MERGE ? Suspicion.COPIES : Suspicion.NONE;
    }

    private static boolean isRejected(@Nullable TableRow row) {
        return row != null && row.policy() == HeaderPolicy.REJECT;
    }

    private static boolean covers(List<NamePattern> patterns, NamePattern wanted) {
        return patterns.stream().anyMatch(pattern -> pattern.covers(wanted));
    }

    private static <T> Optional<T> best(Collection<T> entries, Function<T, NamePattern> patternOf, NamePattern wanted) {
        return entries.stream()
                .filter(entry -> patternOf.apply(entry).covers(wanted))
                .max(Comparator.comparingInt(entry -> patternOf.apply(entry).precedence()));
    }
}
