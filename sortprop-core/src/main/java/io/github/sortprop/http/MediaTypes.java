package io.github.sortprop.http;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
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

    /**
     * Tells whether they have one type, and no parameter has two values. The container and any firewall in front have read
     * the first, so a later one may not bring what steers the parsing.
     */
    static boolean agree(List<String> types) {
        Set<String> all = parametersOfAll(types);
        Set<String> first = parametersOf(types.get(0));
        Stream<String> names = all.stream().map(parameter -> parameter.split("=", 2)[0]);
        return types.stream().map(MediaTypes::essence).distinct().count() == 1
                && names.distinct().count() == all.size()
                && all.stream().filter(MediaTypes::steersParsing).allMatch(first::contains);
    }

    /** Of types that agree, the first that has every parameter. Null if none has. */
    static @Nullable String fullest(List<String> types) {
        int all = parametersOfAll(types).size();
        return types.stream()
                .filter(type -> parametersOf(type).size() == all)
                .findFirst()
                .orElse(null);
    }

    /** By prefix, since some parsers read {@code boundary*} (RFC 2231) as {@code boundary}. */
    private static boolean steersParsing(String parameter) {
        return parameter.startsWith("boundary")
                || (parameter.startsWith("charset") && !parameter.equals(CHARSET + "utf-8"));
    }

    private static String essence(String type) {
        return Ascii.lower(Separators.split(type, ';').get(0));
    }

    private static Set<String> parametersOfAll(List<String> types) {
        Set<String> all = new HashSet<>();
        types.forEach(type -> all.addAll(parametersOf(type)));
        return all;
    }

    private static Set<String> parametersOf(String type) {
        List<String> parts = Separators.split(type, ';');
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
        return value.substring(1, value.length() - 1).replaceAll("(?s)\\\\(.)", "$1");
    }
}
