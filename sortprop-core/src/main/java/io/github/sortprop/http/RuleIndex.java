package io.github.sortprop.http;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a name's rule with no allocation, since clean requests ask too. */
final class RuleIndex {

    record Entry(NamePattern pattern, HeaderRule rule, Suspicion suspicion) {

        HeaderEvent event(CharSequence nameAsSent, HeaderOutcome outcome) {
            String name = pattern.isPrefix() ? nameAsSent.toString() : pattern.spelling();
            return new HeaderEvent(name, rule.label(), rule.policy(), outcome);
        }
    }

    /** Open addressing, under a quarter full. No client adds to it. */
    private final @Nullable Entry[] exact;

    /** By the low bits of the first character, which are the same in either case. Each list ends in the default. */
    private final Entry[][] longestPrefixFirst = new Entry[32][];

    /** One of the entries is for {@link NamePattern#ANY}. */
    RuleIndex(List<Entry> entries) {
        exact = new Entry[Integer.highestOneBit(entries.size()) * 8];
        entries.stream()
                .filter(entry -> !entry.pattern.isPrefix())
                .forEach(entry -> exact[slotOf(entry.pattern.stem())] = entry);
        Arrays.setAll(
                longestPrefixFirst,
                initial -> entries.stream()
                        .filter(entry -> entry.pattern.equals(NamePattern.ANY)
                                || (entry.pattern.isPrefix() && initialOf(entry.pattern.stem()) == initial))
                        .sorted(Comparator.comparingInt(entry -> -entry.pattern.precedence()))
                        .toArray(Entry[]::new));
    }

    Entry find(CharSequence name) {
        Entry found = exact[slotOf(name)];
        for (int next = 0; found == null; next++) {
            Entry prefix = longestPrefixFirst[initialOf(name)][next];
            found = prefix.pattern.matches(name) ? prefix : null;
        }
        return found;
    }

    private static int initialOf(CharSequence name) {
        return name.isEmpty() ? 0 : name.charAt(0) % 32;
    }

    private int slotOf(CharSequence name) {
        int slot = Ascii.roughHash(name) & (exact.length - 1);
        for (Entry entry; (entry = exact[slot]) != null && !entry.pattern.matches(name); ) {
            slot = (slot + 1) & (exact.length - 1);
        }
        return slot;
    }
}
