package io.github.sortprop.http;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds a name's rule with no allocation, since clean requests ask too. */
final class RuleIndex {

    private static final int BUCKETS = 512;

    private record Entry(NamePattern pattern, HeaderRule rule) {}

    private final List<List<Entry>> exact = new ArrayList<>();
    private final List<Entry> longestPrefixFirst = new ArrayList<>();
    private final HeaderRule otherwise;

    RuleIndex(Map<NamePattern, HeaderRule> rules, HeaderRule otherwise) {
        this.otherwise = otherwise;
        for (int i = 0; i < BUCKETS; i++) {
            exact.add(new ArrayList<>(0));
        }
        rules.forEach((pattern, rule) ->
                (pattern.isPrefix() ? longestPrefixFirst : bucket(pattern.stem())).add(new Entry(pattern, rule)));
        longestPrefixFirst.sort(Comparator.comparingInt(entry -> -entry.pattern.precedence()));
    }

    Stream<HeaderRule> rules() {
        Stream<Entry> entries = Stream.concat(exact.stream().flatMap(List::stream), longestPrefixFirst.stream());
        return Stream.concat(entries.map(Entry::rule), Stream.of(otherwise));
    }

    HeaderRule find(String name) {
        return name.isEmpty() ? otherwise : find(name, bucket(name));
    }

    private HeaderRule find(String name, List<Entry> candidates) {
        for (Entry entry : candidates) {
            if (entry.pattern.matches(name)) {
                return entry.rule;
            }
        }
        for (Entry entry : longestPrefixFirst) {
            if (entry.pattern.matches(name)) {
                return entry.rule;
            }
        }
        return otherwise;
    }

    private List<Entry> bucket(String name) {
        int hash =
                (name.length() * 31 + Ascii.lower(name.charAt(0))) * 31 + Ascii.lower(name.charAt(name.length() - 1));
        return exact.get(hash & (BUCKETS - 1));
    }
}
