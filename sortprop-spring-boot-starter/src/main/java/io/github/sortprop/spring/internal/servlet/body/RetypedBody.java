package io.github.sortprop.spring.internal.servlet.body;

import io.github.sortprop.spring.internal.guard.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The body of a request whose {@code Content-Type} changed. It makes sure that the app gets that body whole. */
public final class RetypedBody {

    private final ContentType own;
    private final ContentType normalized;
    private final Container container;
    private final Container.FormLimits limits;
    private final BodyDecoding decoding;
    private final @Nullable String query;
    private @Nullable Form form;

    public RetypedBody(
            HttpServletRequest request,
            String ownLine,
            String normalizedLine,
            Map<Container, Container.FormLimits> limits) {
        own = new ContentType(ownLine);
        normalized = new ContentType(normalizedLine);
        container = Container.of(request.getServletContext());
        this.limits = Objects.requireNonNull(limits.get(container));
        decoding = new BodyDecoding(normalized);
        query = request.getQueryString();
    }

    /** Predicts {@link #secure} without touching the request. */
    public @Nullable Refusal predictLoss(HttpServletRequest request) {
        return seemsReadable(request) ? null : Refusal.unreadableBody();
    }

    private boolean seemsReadable(HttpServletRequest request) {
        if (needsOwnFormParsing(request)) {
            return limits.bytes() < 0 || request.getContentLengthLong() <= limits.bytes();
        }
        return !normalized.type().startsWith("multipart/")
                || own.equals(normalized)
                || (own.type().startsWith(normalized.type())
                        && Objects.equals(container.boundaryIn(own), normalized.parameter("boundary")));
    }

    /** Prepares the body for the app, and returns a refusal where the app would lose some of it. */
    public @Nullable Refusal secure(HttpServletRequest request) throws IOException {
        Refusal loss = predictLoss(request);
        if (loss != null) {
            return loss;
        }
        decoding.start(request, own);
        if (needsOwnFormParsing(request)) {
            form = Form.read(request.getInputStream(), limits);
            return form == null ? Refusal.unreadableBody() : null;
        }
        return null;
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
