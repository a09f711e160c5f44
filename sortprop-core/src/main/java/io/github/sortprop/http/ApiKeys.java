package io.github.sortprop.http;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the values in an API key's line. A key holds commas only if it is a JSON object or a set of named parts. */
final class ApiKeys {

    private ApiKeys() {}

    static List<String> split(CharSequence line) {
        List<String> copies = RepeatedCopies.split(line);
        String key = Ascii.trimmed(copies.get(0), 0, copies.get(0).length());
        return key.indexOf(',') >= 0 && (isOneObject(key) || hasOnlyNamedParts(key))
                ? copies
                : Separators.split(line, ',');
    }

    /** The first brace must close at the very end, or a client's brace could hide the key that a proxy appends. */
    private static boolean isOneObject(String key) {
        if (!key.startsWith("{")) {
            return false;
        }
        int depth = 0;
        int at = 0;
        do {
            char c = key.charAt(at);
            int end = c == '"' ? Separators.closingQuote(key, at) : at;
            if (end < 0) {
                return false;
            }
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            at = end + 1;
        } while (depth > 0 && at < key.length());
        return depth == 0 && at == key.length();
    }

    private static boolean hasOnlyNamedParts(String key) {
        Set<String> names = new HashSet<>();
        for (String part : Separators.split(key, ',')) {
            int equals = Ascii.skipToken(part, 0);
            // Base64 padding, as in YQ==, is no value.
            boolean named = equals > 0
                    && part.startsWith("=", equals)
                    && part.chars().skip(equals).anyMatch(c -> c != '=');
            if (!named || !names.add(part.substring(0, equals))) {
                return false;
            }
        }
        return true;
    }
}
