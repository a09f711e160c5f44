package io.github.sortprop.http;

import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Finds a name's rule with no allocation, since clean requests ask too. */
final class RuleIndex {

    record Entry(NamePattern pattern, HeaderRule rule, Suspicion suspicion) {

        HeaderEvent event(CharSequence nameAsSent, HeaderOutcome outcome) {
            String name = pattern.isPrefix() ? nameAsSent.toString() : pattern.spelling();
            return new HeaderEvent(name, rule.label(), rule.policy(), outcome);
        }
    }

    private final SortedMap<CharSequence, Entry> exact = new TreeMap<>(Ascii::compareIgnoringCase);
    private final List<Entry> longestPrefixFirst;

    /** One of the entries is for {@link NamePattern#ANY}. */
    RuleIndex(List<Entry> entries) {
        entries.stream()
                .filter(entry -> !entry.pattern.isPrefix())
                .forEach(entry -> exact.put(entry.pattern.stem(), entry));
        longestPrefixFirst = entries.stream()
                .filter(entry -> entry.pattern.isPrefix())
                .sorted(Comparator.comparingInt(entry -> -entry.pattern.precedence()))
                .toList();
    }

    Entry find(CharSequence name) {
        Entry found = exact.get(name);
        if (found != null) {
            return found;
        }
        int prefix = 0;
        while (!longestPrefixFirst.get(prefix).pattern.matches(name)) {
            prefix++;
        }
        return longestPrefixFirst.get(prefix);
    }
}
