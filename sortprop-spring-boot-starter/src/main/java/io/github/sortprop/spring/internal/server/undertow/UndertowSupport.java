package io.github.sortprop.spring.internal.server.undertow;

import io.github.sortprop.spring.internal.Reflection;
import io.github.sortprop.spring.internal.server.ServerSupport;
import io.undertow.server.HttpServerExchange;
import io.undertow.server.handlers.form.FormParserFactory;
import io.undertow.servlet.spec.HttpServletRequestImpl;
import io.undertow.util.AttachmentKey;
import io.undertow.util.DateUtils;
import io.undertow.util.Headers;
import java.io.UnsupportedEncodingException;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.util.ReflectionUtils;

/** Undertow has no hook: it reads forwarding headers before any handler that Boot lets us add. */
final class UndertowSupport implements ServerSupport {

    @Override
    public String packagePrefix() {
        return "io.undertow.";
    }

    @Override
    public @Nullable String peer(Object request) {
        HttpServerExchange exchange =
                request instanceof HttpServerExchange own ? own : ((HttpServletRequestImpl) request).getExchange();
        return ServerSupport.hostOf(exchange.getConnection().getPeerAddress());
    }

    /** An earlier filter that set the encoding has made Undertow keep a parser for the old type, so that is set again. */
    @Override
    public Consumer<String> contentTypeSetter(Object request) {
        HttpServletRequestImpl own = (HttpServletRequestImpl) request;
        AttachmentKey<?> parser = (AttachmentKey<?>)
                ReflectionUtils.getField(Reflection.field(FormParserFactory.class, "ATTACHMENT_KEY"), null);
        return line -> {
            own.getExchange().getRequestHeaders().put(Headers.CONTENT_TYPE, line);
            try {
                if (own.getExchange().removeAttachment(parser) != null && own.getCharacterEncoding() != null) {
                    own.setCharacterEncoding(own.getCharacterEncoding());
                }
            } catch (UnsupportedEncodingException neverSet) {
                // Then it is the header's, which the new parser reads by itself.
            }
        };
    }

    @Override
    public Long parseDate(String line) {
        return Optional.ofNullable(DateUtils.parseDate(line))
                .map(date -> date.toInstant().toEpochMilli())
                .orElse(-1L);
    }

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
        hints.reflection()
                .registerTypeIfPresent(
                        loader,
                        "io.undertow.server.handlers.form.FormParserFactory",
                        type -> type.withField("ATTACHMENT_KEY"));
    }
}
