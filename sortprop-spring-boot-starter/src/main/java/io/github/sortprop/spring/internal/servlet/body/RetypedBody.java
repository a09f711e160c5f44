package io.github.sortprop.spring.internal.servlet.body;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.sortprop.spring.internal.decision.Refusal;
import io.github.sortprop.spring.internal.server.FormLimits;
import io.github.sortprop.spring.internal.server.ServletContainers;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;

/** The body of a request whose {@code Content-Type} changed. It makes sure that the app gets that body whole. */
public final class RetypedBody {

    private final ContentType own;
    private final ContentType normalized;
    private final ContainerParsing container;
    private final Environment environment;
    private final BodyDecoding decoding;
    private final @Nullable String query;
    private @Nullable Form form;

    public RetypedBody(HttpServletRequest request, String ownLine, String normalizedLine, Environment environment) {
        own = new ContentType(ownLine);
        normalized = new ContentType(normalizedLine);
        container = ContainerParsing.of(request.getServletContext());
        this.environment = environment;
        decoding = new BodyDecoding(normalized, container);
        query = request.getQueryString();
    }

    /** Predicts {@link #secure} without touching the request. */
    public @Nullable Refusal predictLoss(HttpServletRequest request) {
        if (needsOwnFormParsing(request)) {
            long limit = limits(request).bytes();
            return limit >= 0 && request.getContentLengthLong() > limit ? Refusal.formOverLimit(limit, "bytes") : null;
        }
        boolean readable = !normalized.type().startsWith("multipart/")
                || own.equals(normalized)
                || (own.type().startsWith(normalized.type())
                        && Objects.equals(container.boundaryIn(own), normalized.parameter("boundary")));
        return readable ? null : Refusal.unreadableBody();
    }

    /** Prepares the body for the app, and returns a refusal where the app would lose some of it. */
    public @Nullable Refusal secure(HttpServletRequest request) throws IOException {
        Refusal loss = predictLoss(request);
        if (loss != null) {
            return loss;
        }
        decoding.start(request, own);
        return needsOwnFormParsing(request) ? readForm(request) : null;
    }

    private @Nullable Refusal readForm(HttpServletRequest request) throws IOException {
        FormLimits limits = limits(request);
        InputStream in = request.getInputStream();
        byte[] body = in.readNBytes(
                limits.bytes() < 0 ? Integer.MAX_VALUE : (int) Math.min(limits.bytes(), Integer.MAX_VALUE));
        if (in.read() >= 0) {
            return Refusal.formOverLimit(body.length, "bytes");
        }
        if (limits.parameters() >= 0
                && container.countParameters(new String(body, ISO_8859_1), query) > limits.parameters()) {
            return Refusal.formOverLimit(limits.parameters(), "parameters");
        }
        form = new Form(body, request);
        return null;
    }

    private FormLimits limits(HttpServletRequest request) {
        return ServletContainers.formLimits(request).orElseGet(() -> container.limitsFrom(environment));
    }

    public HttpServletRequest over(HttpServletRequest request) {
        HttpServletRequest view = containerWouldMisreadForParameters() ? new QueryOnlyRequest(request, query) : request;
        return new RetypedRequest(
                form == null ? view : new FormRequest(view, form, decoding), normalized.line(), decoding);
    }

    private boolean needsOwnFormParsing(HttpServletRequest request) {
        return normalized.type().equals(ContentType.FORM)
                && container.parsesFormsOf(request.getMethod())
                && !own.equals(normalized)
                && !(container.readsAsForm(own) && container.decodesForm(own));
    }

    private boolean containerWouldMisreadForParameters() {
        boolean anotherType = normalized.type().isEmpty() || !own.type().startsWith(normalized.type());
        return container.readsAsForm(own)
                ? anotherType || !container.decodesForm(own)
                : anotherType && own.type().startsWith("multipart/");
    }
}
