package io.github.sortprop.spring.internal.servlet.body;

import jakarta.servlet.ServletRequest;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.InputStreamSource;

/** A body's character encoding and its one reader, as the Servlet specification has them, across dispatches. */
final class BodyDecoding {

    private final ContainerParsing container;
    private final @Nullable String declared;
    private @Nullable String encoding;
    private @Nullable BufferedReader reader;
    private boolean streamTaken;

    BodyDecoding(ContentType normalized, ContainerParsing container) {
        this.container = container;
        declared = normalized.parameter("charset");
        encoding = declared;
    }

    /** Keeps an encoding that an earlier filter set, and tells the container ours, for the forms that it parses. */
    void start(ServletRequest request, ContentType own) throws UnsupportedEncodingException {
        String current = request.getCharacterEncoding();
        boolean fromHeader = current == null
                || own.line().toLowerCase(Locale.ROOT).contains(current.toLowerCase(Locale.ROOT))
                || supported(current).isEmpty();
        if (!fromHeader) {
            encoding = current;
        } else if (supported(encoding).isPresent()) {
            request.setCharacterEncoding(encoding);
        }
    }

    @Nullable
    String encoding(ServletRequest request) {
        return encoding != null ? encoding : request.getServletContext().getRequestCharacterEncoding();
    }

    void setEncoding(ServletRequest request, @Nullable String name) throws UnsupportedEncodingException {
        if (reader == null) {
            request.setCharacterEncoding(name);
            encoding = name;
        }
    }

    /** Jetty decodes a form by its header alone, whatever encoding a filter sets. */
    Charset formCharset(ServletRequest request) {
        return container == ContainerParsing.JETTY
                ? supported(declared).orElse(StandardCharsets.UTF_8)
                : supported(encoding(request)).orElse(StandardCharsets.ISO_8859_1);
    }

    void takeStream() {
        if (reader != null) {
            throw new IllegalStateException("getReader() has already been called for this request");
        }
        streamTaken = true;
    }

    BufferedReader reader(ServletRequest request, InputStreamSource body) throws IOException {
        if (streamTaken) {
            throw new IllegalStateException("getInputStream() has already been called for this request");
        }
        if (reader == null) {
            String name = encoding(request);
            Charset charset = name == null
                    ? StandardCharsets.ISO_8859_1
                    : supported(name)
                            .orElseThrow(() ->
                                    new UnsupportedEncodingException("The charset in Content-Type is not supported"));
            reader = new BufferedReader(new InputStreamReader(body.getInputStream(), charset));
        }
        return reader;
    }

    private static Optional<Charset> supported(@Nullable String name) {
        try {
            return Optional.ofNullable(name).map(Charset::forName);
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }
}
