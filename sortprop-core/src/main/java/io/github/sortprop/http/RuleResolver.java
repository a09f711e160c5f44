package io.github.sortprop.http;

import io.github.sortprop.Keep;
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

/**
 * Lays the user's lists over the built-in table. The policy is the first match of the user's exact name, the user's
 * longest prefix, the built-in exact name, the built-in longest prefix, an inferred list, and the default.
 */
final class RuleResolver {

    record Listed(NamePattern pattern, HeaderPolicy policy) {}

    private static final String OTHER = "other";

    private final BuiltInTable table;
    private final List<Listed> listed;
    private final List<NamePattern> commaFree;
    private final List<NamePattern> inferredLists;
    private final Map<NamePattern, InferredValue> inferredValues;
    private final HeaderPolicy defaultPolicy;
    private final Keep keep;

    RuleResolver(
            BuiltInTable table,
            List<Listed> listed,
            List<NamePattern> commaFree,
            List<NamePattern> inferredLists,
            Map<NamePattern, InferredValue> inferredValues,
            HeaderPolicy defaultPolicy,
            Keep keep) {
        this.table = table;
        this.listed = listed;
        this.commaFree = commaFree;
        this.inferredLists = inferredLists;
        this.inferredValues = inferredValues;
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
                        table.rows().stream().map(BuiltInTable.TableRow::pattern),
                        listed.stream().map(Listed::pattern),
                        commaFree.stream(),
                        inferredLists.stream(),
                        inferredValues.keySet().stream())
                .flatMap(Function.identity())
                .forEach(pattern -> patterns.putIfAbsent(pattern.lowerCase(), pattern));
        Map<NamePattern, HeaderRule> rules = new LinkedHashMap<>();
        patterns.values().forEach(pattern -> rules.put(pattern, resolve(pattern)));
        return new RuleIndex(
                rules,
                new HeaderRule(defaultPolicy, HeaderSyntax.LINE, HeaderRule.Origin.DEFAULT, null, OTHER, null, null));
    }

    Map<String, List<String>> rejectRulesOverriddenByPrefix() {
        Map<String, List<String>> overridden = new LinkedHashMap<>();
        for (Listed entry : listed) {
            if (entry.pattern.isPrefix() && entry.policy != HeaderPolicy.REJECT) {
                List<String> names = new ArrayList<>();
                for (BuiltInTable.TableRow row : table.rows()) {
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
    private boolean overrides(Listed entry, BuiltInTable.TableRow row) {
        return best(listed, Listed::pattern, row.pattern()).equals(Optional.of(entry))
                || best(table.rows(), BuiltInTable.TableRow::pattern, entry.pattern)
                        .equals(Optional.of(row));
    }

    private HeaderRule resolve(NamePattern pattern) {
        Optional<BuiltInTable.TableRow> row = best(table.rows(), BuiltInTable.TableRow::pattern, pattern);
        boolean configurable = !table.isFixed(pattern);
        Optional<Listed> own = best(listed, Listed::pattern, pattern).filter(entry -> configurable);

        HeaderRule.Origin origin = HeaderRule.Origin.DEFAULT;
        HeaderPolicy policy = defaultPolicy;
        NamePattern matched = pattern;
        if (own.isPresent()) {
            origin = HeaderRule.Origin.SETTINGS;
            policy = own.get().policy();
            matched = own.get().pattern();
        } else if (row.isPresent()) {
            origin = HeaderRule.Origin.BUILT_IN;
            policy = row.get().policyOr(policyOf(keep));
            matched = row.get().pattern();
        } else if (inferredLists.stream().anyMatch(list -> list.covers(pattern))) {
            origin = HeaderRule.Origin.INFERRED;
            policy = HeaderPolicy.PRESERVE;
        }

        Optional<NamePattern> declared =
                best(commaFree, Function.identity(), pattern).filter(free -> configurable);
        Optional<InferredValue> inferred = best(inferredValues.keySet(), Function.identity(), pattern)
                .filter(free -> row.isEmpty())
                .map(inferredValues::get);
        boolean isCommaFree = declared.isPresent() || inferred.isPresent();
        HeaderSyntax known = row.map(BuiltInTable.TableRow::syntax)
                .orElse(own.isPresent() && policy == HeaderPolicy.UNIQUE ? HeaderSyntax.LIST : HeaderSyntax.LINE);
        boolean splitAtCommas = isCommaFree
                && switch (known) {
                    case LINE, REPEAT, KEY -> true;
                    case LIST, NAMES -> policy != HeaderPolicy.UNIQUE;
                    default -> false;
                };
        HeaderSyntax syntax = splitAtCommas ? HeaderSyntax.COMMA : known;
        return new HeaderRule(
                policy,
                syntax,
                origin,
                origin == HeaderRule.Origin.DEFAULT ? null : matched.spelling(),
                origin == HeaderRule.Origin.DEFAULT
                        ? declared.map(NamePattern::lowerCase).orElse(OTHER)
                        : matched.lowerCase(),
                pattern.isPrefix() ? null : pattern.spelling(),
                declared.isPresent() || own.isPresent() ? null : inferred.orElse(null));
    }

    private static <T> Optional<T> best(Collection<T> entries, Function<T, NamePattern> patternOf, NamePattern wanted) {
        return entries.stream()
                .filter(entry -> patternOf.apply(entry).covers(wanted))
                .max(Comparator.comparingInt(entry -> patternOf.apply(entry).precedence()));
    }
}
