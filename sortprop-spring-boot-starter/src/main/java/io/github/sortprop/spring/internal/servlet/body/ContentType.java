package io.github.sortprop.spring.internal.servlet.body;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a {@code Content-Type} line as leniently as containers do. {@code MediaType} would throw, quoting the line. */
record ContentType(String line) {

    static final String FORM = "application/x-www-form-urlencoded";

    /** All before the first semicolon, in lower case. */
    String type() {
        return line.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
    }

    /** The first value of a parameter, without its quotes. */
    @Nullable
    String parameter(String name) {
        return rawValues(name).stream()
                .findFirst()
                .map(ContentType::unquoted)
                .filter(value -> !value.isEmpty())
                .orElse(null);
    }

    /** Each value of a parameter, up to the next semicolon outside quotes. */
    List<String> rawValues(String name) {
        List<String> values = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int at = 0; at <= line.length(); at++) {
            if (at == line.length() || (line.charAt(at) == ';' && !quoted)) {
                String[] pair = line.substring(start, at).split("=", 2);
                if (pair.length == 2 && pair[0].strip().equalsIgnoreCase(name)) {
                    values.add(pair[1].strip());
                }
                start = at + 1;
            } else if (line.charAt(at) == '"' && (!quoted || line.charAt(at - 1) != '\\')) {
                quoted = !quoted;
            }
        }
        return values;
    }

    static String unquoted(String value) {
        return value.length() > 1 && value.startsWith("\"") && value.endsWith("\"")
                ? value.substring(1, value.length() - 1)
                : value;
    }
}
