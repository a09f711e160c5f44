package io.github.sortprop.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.sortprop.http.HeaderPolicy;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;

/** A row of the header table, with one valid value. The expectations are those of {@code docs/headers.md}. */
public record HeaderExample(
        boolean ofRequest, String pattern, HeaderPolicy builtInPolicy, String syntax, String value) {
    public static final List<String> REFUSED = List.of("refused");

    public static List<HeaderExample> all() {
        try (InputStream in = HeaderExample.class.getResourceAsStream("/header-examples.tsv")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split("\t", -1))
                    .map(cells -> new HeaderExample(
                            cells[0].equals("request"),
                            cells[1],
                            HeaderPolicy.valueOf(cells[2].toUpperCase(Locale.ROOT)),
                            cells[3],
                            cells[4]))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String name() {
        return pattern.replace("*", "Example");
    }

    public List<String> hops() {
        return syntax.equals("comma") ? List.of(value.split(", ", -1)) : List.of(value);
    }

    /** The lines that a reader must see with no settings, where those sent hold only copies of the value. */
    public List<String> expected(List<String> sent) {
        return expected(builtInPolicy, sent);
    }

    /** The same, where the user has listed the name under a policy. */
    public List<String> expectedUnder(HeaderPolicy policy, List<String> sent) {
        if (policy == HeaderPolicy.COLLAPSE && syntax.equals("line") && builtInPolicy != HeaderPolicy.REJECT) {
            // The one value that is itself two copies is the price of that setting.
            return List.of(value.equals("/a,/a") ? "/a" : value);
        }
        return expected(policy, sent);
    }

    private List<String> expected(HeaderPolicy policy, List<String> sent) {
        List<String> one = List.of(value);
        List<String> hops = hops();
        boolean isList = syntax.equals("list") || syntax.equals("names");
        boolean looksInside =
                isList ? policy == HeaderPolicy.UNIQUE || policy == HeaderPolicy.COLLAPSE : !syntax.equals("line");
        if (sent.size() == 1 && !looksInside) {
            return sent;
        }
        return switch (policy) {
            case PRESERVE -> sent;
            case UNIQUE -> one;
            case MERGE -> isList ? one : List.of(String.join(", ", sent));
            case FIRST -> hops.subList(0, 1);
            case LAST -> hops.subList(hops.size() - 1, hops.size());
            case REJECT -> hops.size() == 1 ? one : REFUSED;
            case COLLAPSE -> hops.size() == 1 ? one : sent;
        };
    }
}
