package io.github.sortprop.http;

import io.github.sortprop.http.BuiltInTable.TableRow;
import io.github.sortprop.http.HeaderRule.Origin;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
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
final class RuleResolver {

    record Listed(NamePattern pattern, HeaderPolicy policy) {}

    /** A policy, and the name or prefix that gave it. */
    private record Match(
            HeaderPolicy policy, Origin origin, @Nullable NamePattern pattern) {

        boolean isUsersChoiceOfOne() {
            return origin == Origin.SETTINGS
                    && (policy == HeaderPolicy.FIRST || policy == HeaderPolicy.LAST || policy == HeaderPolicy.REJECT);
        }
    }

    private static final String OTHER = "other";

    private final BuiltInTable table;
    private final List<Listed> listed;
    private final List<NamePattern> commaFree;
    private final List<NamePattern> inferredLists;
    private final List<NamePattern> inferredCommaFree;
    private final HeaderPolicy defaultPolicy;

    RuleResolver(
            BuiltInTable table,
            List<Listed> listed,
            List<NamePattern> commaFree,
            List<NamePattern> inferredLists,
            List<NamePattern> inferredCommaFree,
            HeaderPolicy defaultPolicy) {
        this.table = table;
        this.listed = listed;
        this.commaFree = commaFree;
        this.inferredLists = inferredLists;
        this.inferredCommaFree = inferredCommaFree;
        this.defaultPolicy = defaultPolicy;
    }

    /** Every pattern of every list gets its final rule, so the best single match decides for any name. */
    RuleIndex index() {
        Map<String, NamePattern> patterns = new LinkedHashMap<>();
        Stream.of(
                        table.rows().stream().map(TableRow::pattern),
                        listed.stream().map(Listed::pattern),
                        commaFree.stream(),
                        inferredLists.stream(),
                        inferredCommaFree.stream())
                .flatMap(Function.identity())
                .forEach(pattern -> patterns.putIfAbsent(pattern.lowerCase(), pattern));
        Map<NamePattern, HeaderRule> rules = new LinkedHashMap<>();
        patterns.values().forEach(pattern -> rules.put(pattern, resolve(pattern)));
        Suspicion suspicion = suspicion(new Match(defaultPolicy, Origin.DEFAULT, null), HeaderSyntax.LINE);
        return new RuleIndex(
                rules, new HeaderRule(defaultPolicy, HeaderSyntax.LINE, Origin.DEFAULT, null, OTHER, null, suspicion));
    }

    Map<String, List<String>> rejectRulesOverriddenByPrefix() {
        Map<String, List<String>> overridden = new LinkedHashMap<>();
        for (Listed entry : listed) {
            if (entry.pattern.isPrefix() && entry.policy != HeaderPolicy.REJECT) {
                List<String> names = new ArrayList<>();
                for (TableRow row : table.rows()) {
                    if (row.policy() == HeaderPolicy.REJECT && overrides(entry, row)) {
                        names.add(row.pattern().spelling());
                    }
                }
                if (!names.isEmpty()) {
                    overridden.put(entry.pattern.spelling(), List.copyOf(names));
                }
            }
        }
        return Collections.unmodifiableMap(overridden);
    }

    /** For all of the row's names, or for those of them that have the user's longer prefix. */
    private boolean overrides(Listed entry, TableRow row) {
        return best(listed, Listed::pattern, row.pattern()).equals(Optional.of(entry))
                || best(table.rows(), TableRow::pattern, entry.pattern).equals(Optional.of(row));
    }

    private HeaderRule resolve(NamePattern pattern) {
        TableRow row = best(table.rows(), TableRow::pattern, pattern).orElse(null);
        String spelling = pattern.isPrefix() ? null : pattern.spelling();
        if (row != null && table.isFixed(pattern)) {
            return new HeaderRule(
                    row.policy(),
                    row.syntax(),
                    Origin.BUILT_IN,
                    spelling,
                    pattern.lowerCase(),
                    spelling,
                    Suspicion.NONE);
        }
        Match match = match(pattern, row);
        HeaderSyntax syntax = syntax(pattern, row, match);
        String label = best(listed, Listed::pattern, pattern)
                .map(Listed::pattern)
                .or(() -> Optional.ofNullable(row).map(TableRow::pattern))
                .or(() -> best(commaFree, Function.identity(), pattern))
                .map(NamePattern::lowerCase)
                .orElse(OTHER);
        return new HeaderRule(
                match.policy,
                syntax,
                match.origin,
                match.pattern == null ? null : match.pattern.spelling(),
                label,
                spelling,
                row != null && row.isChainOfHops() ? Suspicion.NONE : suspicion(match, syntax));
    }

    private Match match(NamePattern pattern, @Nullable TableRow row) {
        Listed own = best(listed, Listed::pattern, pattern).orElse(null);
        if (own != null) {
            return new Match(own.policy, Origin.SETTINGS, own.pattern);
        }
        if (!isRejected(row) && covers(inferredLists, pattern)) {
            return new Match(HeaderPolicy.PRESERVE, Origin.INFERRED, pattern);
        }
        if (row == null) {
            return new Match(defaultPolicy, Origin.DEFAULT, null);
        }
        return row.policy() == HeaderPolicy.PRESERVE && covers(inferredCommaFree, pattern)
                ? new Match(HeaderPolicy.COLLAPSE, Origin.INFERRED, pattern)
                : new Match(row.policy(), Origin.BUILT_IN, row.pattern());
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
