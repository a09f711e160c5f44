package io.github.sortprop.http;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds and compares the media types in {@code Content-Type}. */
final class MediaTypes {

    private static final String CHARSET = "charset=";

    private MediaTypes() {}

    /** Splits only before a {@code type/subtype}, since browsers send {@code codecs=vp8,opus} unquoted. */
    static List<String> split(CharSequence line) {
        return Separators.split(line, ',', start -> {
            int slash = Ascii.skipToken(line, start);
            return slash > start
                    && Ascii.hasIgnoringCase(line, slash, "/")
                    && Ascii.skipToken(line, slash + 1) > slash + 1;
        });
    }

    /** Tells whether no later type says anything new, but for UTF-8 where the first names no charset. */
    static boolean addNothingToFirst(List<String> types) {
        Set<String> added = addedParameters(types);
        return added != null && added.isEmpty();
    }

    /** Of types that add nothing to the first but a charset, the first with every parameter. Null if none has them all. */
    static @Nullable String fullest(List<String> types) {
        Set<String> all = new HashSet<>();
        types.forEach(type -> all.addAll(parameters(Separators.split(type, ';'))));
        return types.stream()
                .filter(type -> parameters(Separators.split(type, ';')).size() == all.size())
                .findFirst()
                .orElse(null);
    }

    /** Tells whether the later types only add parameters that do not steer the parsing, and on which all agree. */
    static boolean addOnlyHarmlessParameters(List<String> types) {
        Set<String> added = addedParameters(types);
        Set<String> names = new HashSet<>();
        parameters(Separators.split(types.get(0), ';')).forEach(parameter -> names.add(nameOf(parameter)));
        // By prefix, since some parsers read boundary* (RFC 2231) as boundary.
        return added != null
                && added.stream()
                        .map(MediaTypes::nameOf)
                        .allMatch(
                                name -> !name.startsWith("charset") && !name.startsWith("boundary") && names.add(name));
    }

    /** The parameters that only later types have; null if the types themselves differ. */
    private static @Nullable Set<String> addedParameters(List<String> types) {
        List<String> first = Separators.split(types.get(0), ';');
        String type = Ascii.lower(first.get(0));
        Set<String> added = new HashSet<>();
        for (String later : types.subList(1, types.size())) {
            List<String> parts = Separators.split(later, ';');
            if (!Ascii.lower(parts.get(0)).equals(type)) {
                return null;
            }
            added.addAll(parameters(parts));
        }
        Set<String> known = parameters(first);
        added.removeAll(known);
        if (known.stream().noneMatch(parameter -> parameter.startsWith(CHARSET))) {
            added.remove(CHARSET + "utf-8");
        }
        return added;
    }

    private static String nameOf(String parameter) {
        return parameter.split("=", 2)[0];
    }

    private static Set<String> parameters(List<String> parts) {
        Set<String> parameters = new HashSet<>();
        for (String part : parts.subList(1, parts.size())) {
            int equals = part.indexOf('=');
            if (equals >= 0) {
                String name = Ascii.lower(Ascii.trimmed(part, 0, equals)) + "=";
                String value = unquoted(Ascii.trimmed(part, equals + 1, part.length()));
                parameters.add(name + (name.equals(CHARSET) ? Ascii.lower(value) : value));
            } else if (!part.isEmpty()) {
                parameters.add(Ascii.lower(part));
            }
        }
        return parameters;
    }

    private static String unquoted(String value) {
        if (!value.startsWith("\"") || Separators.closingQuote(value, 0) != value.length() - 1) {
            return value;
        }
        StringBuilder text = new StringBuilder(value.length());
        int at = 1;
        while (at < value.length() - 1) {
            at += value.charAt(at) == '\\' ? 1 : 0;
            text.append(value.charAt(at++));
        }
        return text.toString();
    }
}
