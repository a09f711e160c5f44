package io.github.sortprop.http;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds a name's rule with no allocation, since clean requests ask too. */
final class RuleIndex {

    private static final int BUCKETS = 512;

    private record PatternRule(NamePattern pattern, HeaderRule rule) {}

    private final PatternRule[][] exact = new PatternRule[BUCKETS][0];
    private final PatternRule[] longestPrefixFirst;
    private final List<HeaderRule> all;
    private final HeaderRule otherwise;

    RuleIndex(Map<NamePattern, HeaderRule> rules, HeaderRule otherwise) {
        this.otherwise = otherwise;
        all = Stream.concat(rules.values().stream(), Stream.of(otherwise)).toList();
        List<PatternRule> prefixes = new ArrayList<>();
        rules.forEach((pattern, rule) -> {
            if (pattern.isPrefix()) {
                prefixes.add(new PatternRule(pattern, rule));
            } else {
                int bucket = bucketOf(pattern.stem());
                exact[bucket] = Arrays.copyOf(exact[bucket], exact[bucket].length + 1);
                exact[bucket][exact[bucket].length - 1] = new PatternRule(pattern, rule);
            }
        });
        prefixes.sort(Comparator.comparingInt(entry -> -entry.pattern.precedence()));
        longestPrefixFirst = prefixes.toArray(PatternRule[]::new);
    }

    HeaderRule otherwise() {
        return otherwise;
    }

    Stream<HeaderRule> rules() {
        return all.stream();
    }

    HeaderRule find(CharSequence name) {
        if (name.isEmpty()) {
            return otherwise;
        }
        for (PatternRule entry : exact[bucketOf(name)]) {
            if (entry.pattern.matches(name)) {
                return entry.rule;
            }
        }
        for (PatternRule entry : longestPrefixFirst) {
            if (entry.pattern.matches(name)) {
                return entry.rule;
            }
        }
        return otherwise;
    }

    private static int bucketOf(CharSequence name) {
        int hash =
                (name.length() * 31 + Ascii.lower(name.charAt(0))) * 31 + Ascii.lower(name.charAt(name.length() - 1));
        return hash & (BUCKETS - 1);
    }
}
