package io.github.sortprop.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.Property;
import io.github.sortprop.PropertyDeduplicator;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What must hold for any input, with slow and obvious splitters as oracles. Shared by property tests and fuzzers. */
final class HeaderLaws {

    static final HeaderNormalizer BUILT_IN =
            HeaderNormalizer.forRequests(PropertyDeduplicator.create()).build();

    private static final HeaderNormalizer CHOOSING = BUILT_IN.overlay()
            .defaultPolicy(HeaderPolicy.FIRST)
            .policy(HeaderPolicy.LAST, "User-Agent", "X-Request-Id")
            .policy(HeaderPolicy.MERGE, "X-Forwarded-For", "Via")
            .policy(HeaderPolicy.UNIQUE, "Accept", "tracestate")
            .build();

    /** A name for each way of finding values in the built-in table, and an unknown one. */
    static final List<String> NAMES = List.of(
            "Authorization",
            "X-Api-Key",
            "Content-Type",
            "Origin",
            "X-Tenant-Id",
            "X-Forwarded-Proto",
            "X-Original-URI",
            "Range",
            "User-Agent",
            "X-Request-Id",
            "b3",
            "Accept",
            "Cookie",
            "X-Forwarded-For",
            "Via",
            "Forwarded",
            "DPoP",
            "tracestate",
            "X-Colour");

    private HeaderLaws() {}

    static List<Property> header(String name, List<String> lines) {
        return lines.stream().map(line -> new Property(name, line)).toList();
    }

    static void splittersMatchTheirOracles(String line) {
        assertThat(HeaderSyntax.COMMA.values(line)).isEqualTo(members(line));
        assertThat(HeaderSyntax.REPEAT.values(line)).isEqualTo(copies(line));
        if (copies(line).size() > 1) {
            assertThat(RepeatedCopies.isPossible(line)).isTrue();
        }
        for (HeaderSyntax syntax : HeaderSyntax.values()) {
            assertThat(bare(String.join(",", syntax.values(line))))
                    .as("%s loses only spaces", syntax)
                    .isEqualTo(bare(line));
        }
    }

    static void normalizingHoldsItsLaws(String name, List<String> lines) {
        onlyCopiesGo(name, lines, BUILT_IN.normalize(header(name, lines)));
        for (HeaderNormalizer normalizer : List.of(BUILT_IN, CHOOSING)) {
            normalizingHoldsItsLaws(normalizer, name, lines);
        }
    }

    /** Credentials and media types have copies that are not equal, and tests of their own for those. */
    private static void onlyCopiesGo(String name, List<String> lines, NormalizedHeaders result) {
        assertThat(result.events())
                .extracting(HeaderEvent::outcome)
                .doesNotContain(HeaderOutcome.DROPPED, HeaderOutcome.MERGED);
        if (result.changed() && !name.equals("Authorization") && !name.equals("Content-Type")) {
            String value = Pattern.quote(bare(result.lines().get(0).value()));
            assertThat(lines).allMatch(line -> bare(line).matches("%1$s(,%1$s)*+".formatted(value)));
        }
    }

    private static void normalizingHoldsItsLaws(HeaderNormalizer normalizer, String name, List<String> lines) {
        NormalizedHeaders once = normalizer.normalize(header(name, lines));
        HeaderPolicy policy = normalizer.ruleFor(name).policy();
        assertThat(once.lines()).as("a header never vanishes").isNotEmpty();
        if (!once.changed()) {
            assertThat(once.lines()).isEqualTo(header(name, lines));
        } else if (policy != HeaderPolicy.MERGE && policy != HeaderPolicy.UNIQUE) {
            assertThat(once.lines()).hasSize(1);
            assertThat(lines)
                    .as("the value was sent")
                    .anyMatch(line -> line.contains(once.lines().get(0).value()));
        }
        if (lines.size() == 1 && !lines.get(0).contains(",")) {
            assertThat(once.events()).as("one line with no comma").isEmpty();
        }
        if (lines.stream().allMatch(HeaderLaws::isBalanced)
                && once.lines().stream().map(Property::value).allMatch(HeaderLaws::isBalanced)) {
            assertThat(normalizer.normalize(once.lines()).lines())
                    .as("a second pass")
                    .isEqualTo(once.lines());
            assertMembersSurvive(name, policy, lines, once.lines().get(0).value());
        }
    }

    private static void assertMembersSurvive(String name, HeaderPolicy policy, List<String> lines, String result) {
        if (policy == HeaderPolicy.UNIQUE && name.equals("tracestate")) {
            Set<String> keys = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
            assertThat(nonEmptyMembers(lines)
                            .filter(member -> keys.add(trim(member.split("=", 2)[0])))
                            .toList())
                    .isEqualTo(nonEmptyMembers(List.of(result)).toList());
        } else if (policy == HeaderPolicy.UNIQUE) {
            assertThat(nonEmptyMembers(lines).distinct().toList())
                    .isEqualTo(nonEmptyMembers(List.of(result)).toList());
        } else if (policy == HeaderPolicy.MERGE) {
            assertThat(nonEmptyMembers(lines).toList())
                    .isEqualTo(nonEmptyMembers(List.of(result)).toList());
        }
    }

    private static Stream<String> nonEmptyMembers(List<String> lines) {
        return lines.stream().flatMap(line -> members(line).stream()).filter(member -> !member.isEmpty());
    }

    private static boolean isBalanced(String line) {
        return !quoted(line)[line.length()];
    }

    /** At each index: whether the text before it ends inside a quoted string. */
    private static boolean[] quoted(String line) {
        boolean[] quoted = new boolean[line.length() + 1];
        boolean escaped = false;
        for (int i = 0; i < line.length(); i++) {
            quoted[i + 1] = quoted[i] ^ (line.charAt(i) == '"' && !escaped);
            escaped = quoted[i] && !escaped && line.charAt(i) == '\\';
        }
        return quoted;
    }

    private static List<String> members(String line) {
        boolean[] quoted = quoted(line);
        boolean balanced = isBalanced(line);
        List<String> members = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || (line.charAt(i) == ',' && (!quoted[i] || !balanced))) {
                members.add(trim(line.substring(start, i)));
                start = i + 1;
            }
        }
        return members;
    }

    private static List<String> copies(String line) {
        List<String> pieces = List.of(line.split(",", -1));
        boolean numbers = line.matches("[-+.,\\d \t]*");
        for (int span = 1; span < pieces.size(); span++) {
            List<String> copies = new ArrayList<>();
            boolean spaced = true;
            for (int i = 0; pieces.size() % span == 0 && i < pieces.size(); i += span) {
                copies.add(trim(String.join(",", pieces.subList(i, i + span))));
                spaced &= i == 0
                        || pieces.get(i - 1).matches("(?s).*[ \t]")
                        || pieces.get(i).matches("(?s)[ \t].*");
            }
            if (copies.stream().distinct().count() == 1 && (spaced || !numbers)) {
                return copies;
            }
        }
        return List.of(line);
    }

    private static String trim(String text) {
        return text.replaceAll("\\A[ \t]+|[ \t]+\\z", "");
    }

    private static String bare(String text) {
        return text.replace(" ", "").replace("\t", "");
    }
}
