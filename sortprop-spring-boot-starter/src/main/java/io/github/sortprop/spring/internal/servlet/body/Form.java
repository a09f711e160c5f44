package io.github.sortprop.spring.internal.servlet.body;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import jakarta.servlet.ServletInputStream;
import jakarta.servlet.ServletRequest;
import java.nio.charset.Charset;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A form that the container would not parse. It is read at once, so that one over the limits gets a clear refusal, and
 * decoded at first use, so that a later filter can still set the encoding.
 */
final class Form {

    private final byte[] body;
    private final ReplayedInput replay;
    private @Nullable Map<String, String[]> parameters;

    Form(byte[] body, ServletRequest request) {
        this.body = body;
        replay = new ReplayedInput(body, request);
    }

    ServletInputStream replay() {
        return replay;
    }

    /** Spring parses the stream of any form but a POST too, so that goes to whoever asks first, as in a container. */
    Map<String, String[]> parameters(Charset charset, boolean isPost) {
        if (parameters == null) {
            parameters = UrlEncoded.parse(new String(isPost ? body : replay.readAllBytes(), ISO_8859_1), charset);
        }
        return parameters;
    }
}
