package io.github.sortprop.spring.twin;

import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.testkit.HeaderCase;
import io.github.sortprop.testkit.HeaderExample;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The promise for an app with no settings. Each header reaches it as it reaches the plain app, or as the one value of which
 * it held copies, and the names keep their order. Only different values of a name that the table rejects get a refusal.
 */
final class OnlyCopies {
    private static final List<String> REJECTED = HeaderExample.all().stream()
            .filter(row -> row.builtInPolicy() == HeaderPolicy.REJECT)
            .map(HeaderExample::name)
            .toList();

    private OnlyCopies() {}

    static List<String> breaches(Call call, Facts plain, Facts ours) {
        if (plain.get("app reached").isEmpty()) {
            return List.of();
        }
        if (ours.get("app reached").isEmpty()) {
            return ours.get("status").equals(List.of("400")) && contradictsItself(call)
                    ? List.of()
                    : List.of(call + " got " + ours.get("status"));
        }
        List<String> breaches = new ArrayList<>();
        if (!names(ours).equals(names(plain))) {
            breaches.add("%s has the names %s for %s".formatted(call, names(ours), names(plain)));
        }
        for (String name : HeaderCase.byName(call.lines()).keySet()) {
            List<String> sent = plain.get("app lines of " + name);
            List<String> seen = ours.get("app lines of " + name);
            if (!seen.equals(sent) && !(seen.size() == 1 && holdOnlyCopies(name, sent, seen.get(0)))) {
                breaches.add("%s shows %s as %s".formatted(call, sent, seen));
            }
        }
        return breaches;
    }

    private static List<String> names(Facts facts) {
        return facts.get("app order of names").stream().distinct().toList();
    }

    private static boolean contradictsItself(Call call) {
        return REJECTED.stream()
                .anyMatch(name -> call.header(name).stream().distinct().count() > 1
                        || call.header(name).stream().anyMatch(line -> line.contains(Scenarios.OTHER)));
    }

    /** An empty credential after the first says nothing more, and so is a copy too. */
    private static boolean holdOnlyCopies(String name, List<String> lines, String value) {
        String copies = "%1$s( *, *%1$s)*".formatted(Pattern.quote(value));
        String later = name.endsWith("authorization") ? copies + "|" : copies;
        return lines.get(0).matches(copies) && lines.stream().allMatch(line -> line.matches(later));
    }
}
