package io.github.sortprop.spring.internal.servlet.body;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** Parses a form or a query, given as one character for each byte. */
final class UrlEncoded {

    private UrlEncoded() {}

    static Map<String, String[]> parse(String text, Charset charset) {
        MultiValueMap<String, String> lists = new LinkedMultiValueMap<>();
        for (String pair : text.split("&", -1)) {
            if (!pair.isEmpty()) {
                String[] parts = pair.split("=", 2);
                lists.add(decode(parts[0], charset), parts.length == 1 ? "" : decode(parts[1], charset));
            }
        }
        Map<String, String[]> parameters = new LinkedHashMap<>();
        lists.forEach((name, values) -> parameters.put(name, values.toArray(String[]::new)));
        return Collections.unmodifiableMap(parameters);
    }

    static long countPairs(String text) {
        return IntStream.range(0, text.length())
                .filter(at -> text.charAt(at) != '&' && (at == 0 || text.charAt(at - 1) == '&'))
                .count();
    }

    /** As the URL Standard has it: a percent sign that starts no escape stays. {@code URLDecoder} would throw. */
    private static String decode(String text, Charset charset) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (c == '%'
                    && at + 1 < text.length()
                    && HexFormat.isHexDigit(text.charAt(at))
                    && HexFormat.isHexDigit(text.charAt(at + 1))) {
                bytes.write(HexFormat.fromHexDigits(text, at, at + 2));
                at += 2;
            } else {
                bytes.write(c == '+' ? ' ' : c);
            }
        }
        return bytes.toString(charset);
    }
}
