package io.github.sortprop.spring.internal.servlet.request;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code Accept-Language}. The JDK's parser drops the whole list for one bad member, and adds synonyms. */
final class AcceptedLocales {

    private static final Pattern MEMBER =
            Pattern.compile("([A-Za-z][A-Za-z0-9-]*+)(?:[ \t]*+;[ \t]*+[qQ]=([01](?:\\.[0-9]*+)?))?");

    private record Weighted(Locale locale, double weight) {}

    private AcceptedLocales() {}

    /** Most wanted first; the server's default if the line names none. */
    static List<Locale> parse(String line) {
        List<Weighted> accepted = new ArrayList<>();
        for (String member : line.split(",", -1)) {
            Matcher matcher = MEMBER.matcher(member.strip());
            if (matcher.matches()) {
                accepted.add(new Weighted(
                        Locale.forLanguageTag(matcher.group(1)),
                        matcher.group(2) == null ? 1 : Double.parseDouble(matcher.group(2))));
            }
        }
        accepted.removeIf(
                member -> member.weight == 0 || member.locale.getLanguage().isEmpty());
        accepted.sort(Comparator.comparingDouble(Weighted::weight).reversed());
        return accepted.isEmpty()
                ? List.of(Locale.getDefault())
                : accepted.stream().map(Weighted::locale).toList();
    }
}
