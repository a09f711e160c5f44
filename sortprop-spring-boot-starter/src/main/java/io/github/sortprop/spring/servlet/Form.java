package io.github.sortprop.spring.servlet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import jakarta.servlet.ServletInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * A form that the container would not parse. It is read at once, so that one over the limits gets a clear refusal, and
 * decoded at first use, so that a later filter can still set the encoding.
 */
final class Form {

    private final String[] pairs;
    private final ServletInputStream replay;
    private @Nullable Map<String, List<String>> parameters;

    private Form(byte[] body, String[] pairs) {
        this.pairs = pairs;
        replay = new ReplayedInput(body);
    }

    /** Returns null for a form over the limits. */
    static @Nullable Form read(InputStream in, Container.FormLimits limits) throws IOException {
        int maxBytes = limits.bytes() < 0 ? Integer.MAX_VALUE : (int) Math.min(limits.bytes(), Integer.MAX_VALUE);
        byte[] body = in.readNBytes(maxBytes);
        String text = new String(body, ISO_8859_1);
        if (in.read() >= 0
                || (limits.parameters() >= 0 && StringUtils.countOccurrencesOf(text, "&") >= limits.parameters())) {
            return null;
        }
        return new Form(body, text.split("&", -1));
    }

    ServletInputStream replay() {
        return replay;
    }

    Map<String, List<String>> parameters(Charset charset) {
        if (parameters == null) {
            parameters = new LinkedHashMap<>();
            for (String pair : pairs) {
                if (!pair.isEmpty()) {
                    String[] parts = pair.split("=", 2);
                    parameters
                            .computeIfAbsent(decode(parts[0], charset), name -> new ArrayList<>())
                            .add(parts.length == 1 ? "" : decode(parts[1], charset));
                }
            }
        }
        return parameters;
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
