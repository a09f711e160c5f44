package io.github.sortprop.http;

import io.github.sortprop.Keep;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Lays the user's lists over the built-in table. The policy is the first match of the user's exact name, the user's
 * longest prefix, the built-in exact name, the built-in longest prefix, and the default.
 */
final class RuleResolver {

    record Listed(NamePattern pattern, HeaderPolicy policy) {}

    private final BuiltInTable table;
    private final List<Listed> listed;
    private final List<NamePattern> commaFree;
    private final HeaderPolicy defaultPolicy;
    private final Keep keep;

    RuleResolver(
            BuiltInTable table,
            List<Listed> listed,
            List<NamePattern> commaFree,
            HeaderPolicy defaultPolicy,
            Keep keep) {
        this.table = table;
        this.listed = listed;
        this.commaFree = commaFree;
        this.defaultPolicy = defaultPolicy;
        this.keep = keep;
    }

    static HeaderPolicy policyOf(Keep keep) {
        return keep == Keep.FIRST ? HeaderPolicy.FIRST : HeaderPolicy.LAST;
    }

    /** Every pattern of every list gets its final rule, so the best single match decides for any name. */
    RuleIndex index() {
        Map<String, NamePattern> patterns = new LinkedHashMap<>();
        Stream.of(
                        table.rows().stream().map(BuiltInTable.Row::pattern),
                        listed.stream().map(Listed::pattern),
                        commaFree.stream())
                .flatMap(Function.identity())
                .forEach(pattern -> patterns.putIfAbsent(pattern.lowerCase(), pattern));
        Map<NamePattern, HeaderRule> rules = new LinkedHashMap<>();
        patterns.values().forEach(pattern -> rules.put(pattern, resolve(pattern)));
        return new RuleIndex(rules, new HeaderRule(defaultPolicy, HeaderSyntax.LINE, "other", null));
    }

    Map<String, List<String>> rejectRulesOverriddenByPrefix() {
        Map<String, List<String>> overridden = new LinkedHashMap<>();
        for (Listed entry : listed) {
            if (entry.pattern.isPrefix() && entry.policy != HeaderPolicy.REJECT) {
                List<String> names = new ArrayList<>();
                for (BuiltInTable.Row row : table.rows()) {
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
    private boolean overrides(Listed entry, BuiltInTable.Row row) {
        return best(listed, Listed::pattern, row.pattern()).equals(Optional.of(entry))
                || best(table.rows(), BuiltInTable.Row::pattern, entry.pattern).equals(Optional.of(row));
    }

    private HeaderRule resolve(NamePattern pattern) {
        Optional<BuiltInTable.Row> row = best(table.rows(), BuiltInTable.Row::pattern, pattern);
        boolean configurable = !table.isFixed(pattern);
        Optional<Listed> own = best(listed, Listed::pattern, pattern).filter(entry -> configurable);

        HeaderPolicy policy = own.map(Listed::policy)
                .or(() -> row.map(found -> found.policyOr(policyOf(keep))))
                .orElse(defaultPolicy);
        boolean declaredCommaFree = configurable && commaFree.stream().anyMatch(free -> free.covers(pattern));
        boolean usersList = own.isPresent()
                && policy == HeaderPolicy.UNIQUE
                && row.map(BuiltInTable.Row::splitsUnderUnique).orElse(true);
        HeaderSyntax builtIn = row.map(BuiltInTable.Row::syntax).orElse(HeaderSyntax.LINE);
        boolean splitAtCommas = switch (builtIn) {
            case LINE, REPEAT -> declaredCommaFree || usersList;
            case KEY -> declaredCommaFree || own.isPresent();
            default -> false;
        };
        HeaderSyntax syntax = splitAtCommas ? HeaderSyntax.COMMA : builtIn;
        NamePattern decider = own.map(Listed::pattern)
                .or(() -> row.map(BuiltInTable.Row::pattern))
                .orElse(pattern);
        return new HeaderRule(policy, syntax, decider.lowerCase(), pattern.isPrefix() ? null : pattern.spelling());
    }

    private static <T> Optional<T> best(List<T> entries, Function<T, NamePattern> patternOf, NamePattern wanted) {
        return entries.stream()
                .filter(entry -> patternOf.apply(entry).covers(wanted))
                .max(Comparator.comparingInt(entry -> patternOf.apply(entry).precedence()));
    }
}
