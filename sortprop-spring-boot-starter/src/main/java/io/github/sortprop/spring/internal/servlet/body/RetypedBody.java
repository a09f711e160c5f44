package io.github.sortprop.spring.internal.servlet.body;

import io.github.sortprop.Property;
import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.NormalizedHeaders;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The body of a request whose {@code Content-Type} changed. It makes sure that the app gets that body whole. */
public final class RetypedBody {

    private static final String CONTENT_TYPE = "Content-Type";

    private final ContentType own;
    private final ContentType normalized;
    private final Container container;
    private final Container.FormLimits limits;
    private final BodyDecoding decoding;
    private final @Nullable String query;
    private @Nullable Form form;

    private RetypedBody(
            HttpServletRequest request,
            List<Property> received,
            NormalizedHeaders result,
            Map<Container, Container.FormLimits> limits) {
        own = firstIn(received);
        normalized = firstIn(result.lines());
        container = Container.of(request.getServletContext());
        this.limits = Objects.requireNonNull(limits.get(container));
        decoding = new BodyDecoding(normalized);
        query = request.getQueryString();
    }

    /** Returns null unless {@code Content-Type} changed. */
    public static @Nullable RetypedBody of(
            HttpServletRequest request,
            List<Property> received,
            NormalizedHeaders result,
            Map<Container, Container.FormLimits> limits) {
        boolean changed = result.events().stream()
                .anyMatch(event -> isAboutContentType(event) && event.outcome().changesLines());
        return changed ? new RetypedBody(request, received, result, limits) : null;
    }

    public static boolean isAboutContentType(HeaderEvent event) {
        return event.name().equalsIgnoreCase(CONTENT_TYPE);
    }

    /** Predicts {@link #secure} without touching the request. */
    public boolean seemsReadable(HttpServletRequest request) {
        if (needsOwnFormParsing(request)) {
            return limits.bytes() < 0 || request.getContentLengthLong() <= limits.bytes();
        }
        return !normalized.type().startsWith("multipart/")
                || own.equals(normalized)
                || (own.type().startsWith(normalized.type())
                        && Objects.equals(container.boundaryIn(own), normalized.parameter("boundary")));
    }

    /** Prepares the body for the app, and returns false where the app would lose some of it. */
    public boolean secure(HttpServletRequest request) throws IOException {
        if (!seemsReadable(request)) {
            return false;
        }
        decoding.start(request, own);
        if (needsOwnFormParsing(request)) {
            form = Form.read(request.getInputStream(), limits);
            return form != null;
        }

        return true;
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

    private static ContentType firstIn(List<Property> lines) {
        return new ContentType(lines.stream()
                .filter(line -> line.key().equalsIgnoreCase(CONTENT_TYPE))
                .findFirst()
                .orElseThrow()
                .value());
    }
}
