package io.github.sortprop.spring.twin;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** What must hold between the plain app and the app with sortprop. */
enum Law {
    /** Ours answers a call as the plain app answers the normalized call. */
    AS_IF_NORMALIZED,
    /** Where no value was lost, ours reads all that the plain app reads from the call as sent. */
    NOTHING_LOST,
    /** A response differs only in its repeats, whatever was done to it. */
    ONLY_REPEATS,
    /** In report mode nothing differs. */
    REPORT_MODE;

    private static final String READ = "app (cookies|locales|parameters|body|parts)|header content-encoding";

    boolean holds(String fact, List<String> plain, List<String> ours) {
        return plain.equals(ours)
                || switch (this) {
                    case NOTHING_LOST ->
                        !fact.matches(READ) || plain.toString().startsWith("[throws") || ours.containsAll(plain);
                    case ONLY_REPEATS -> fact.startsWith("header ") && saysTheSame(fact, plain, ours);
                    default -> false;
                };
    }

    /** Whether the lines have the same members. Of two types that agree, the one with a charset says all. */
    private static boolean saysTheSame(String fact, List<String> plain, List<String> ours) {
        Set<String> lost = members(plain);
        lost.removeAll(members(ours));
        lost.removeIf(
                type -> fact.equals("header content-type") && ours.toString().contains(type + ";"));
        return lost.isEmpty() && members(plain).containsAll(members(ours));
    }

    private static Set<String> members(List<String> lines) {
        Set<String> members = new TreeSet<>();
        lines.forEach(line -> members.addAll(
                List.of(line.toLowerCase(Locale.ROOT).replace(" ", "").split(",", -1))));
        return members;
    }
}
