package io.github.sortprop.spring.internal.servlet.body;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.springframework.http.HttpHeaders.CONTENT_TYPE;

import io.github.sortprop.spring.internal.decision.Refusal;
import io.github.sortprop.spring.internal.server.FormLimits;
import io.github.sortprop.spring.internal.server.KnownServers;
import io.github.sortprop.spring.internal.server.ServerViews.LimitedRequest;
import io.github.sortprop.spring.internal.servlet.support.ContainerObjects;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;

/**
 * The body of a request whose {@code Content-Type} is not the one that the container reads. It makes sure that the app gets
 * that body whole.
 */
public final class RetypedBody {

    private final ContentType own;
    final ContentType normalized;
    private final ContainerParsing container;
    private final Environment environment;
    final BodyDecoding decoding;
    private final @Nullable String query;
    private final boolean misreadsForParameters;

    /** A form that the container would not parse. It is read at once, so that one over the limits gets a clear refusal. */
    private @Nullable ReplayedInput form;

    private @Nullable Map<String, String[]> formParameters;
    private final Map<String, Map<String, String[]>> parsedQueries = new HashMap<>();

    public RetypedBody(HttpServletRequest request, String normalizedLine, Environment environment) {
        own = new ContentType(request.getHeader(CONTENT_TYPE));
        normalized = new ContentType(normalizedLine);
        container = ContainerParsing.of(request);
        this.environment = environment;
        decoding = new BodyDecoding(normalized, container);
        query = request.getQueryString();
        misreadsForParameters = containerWouldMisreadForParameters();
    }

    /** Predicts {@link #prepare} without touching the request. */
    public @Nullable Refusal predictLoss(HttpServletRequest request) {
        if (needsOwnFormParsing(request)) {
            long limit = limits(request).bytes();
            return limit >= 0 && request.getContentLengthLong() > limit ? Refusal.formOverLimit(limit, "bytes") : null;
        }
        boolean readable = !normalized.type().startsWith("multipart/")
                || (own.type().startsWith(normalized.type())
                        && Objects.equals(container.boundaryIn(own), normalized.parameter("boundary")));
        return readable ? null : Refusal.unreadableBody();
    }

    /** Prepares the body for the app, and returns a refusal where the app would lose some of it. */
    public @Nullable Refusal prepare(HttpServletRequest request) throws IOException {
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
        form = new ReplayedInput(body, request);
        return null;
    }

    private FormLimits limits(HttpServletRequest request) {
        return KnownServers.ask(ContainerObjects.of(request), LimitedRequest.class, LimitedRequest::formLimits)
                .orElseGet(() -> container.limitsFrom(environment));
    }

    public HttpServletRequest over(HttpServletRequest request) {
        return new RetypedRequest(request, this);
    }

    ServletInputStream stream(ServletRequest request) throws IOException {
        return form != null ? form : request.getInputStream();
    }

    /** If so, the container also decides whether a question makes it read the body. */
    boolean leavesParametersToContainer() {
        return form == null && !misreadsForParameters;
    }

    /** The container's parameters, unless asking it for any would make it misread the body. */
    Map<String, String[]> queryParameters(HttpServletRequestWrapper request) {
        if (!misreadsForParameters) {
            return request.getRequest().getParameterMap();
        }
        // The parameters of an include or a forward come before the original ones.
        String queries = Stream.of(
                        request.getAttribute(RequestDispatcher.INCLUDE_QUERY_STRING), request.getQueryString(), query)
                .filter(Objects::nonNull)
                .map(Object::toString)
                .distinct()
                .collect(Collectors.joining("&"));
        // Jetty has decoded any raw UTF-8 in it already.
        return parsedQueries.computeIfAbsent(
                queries, text -> UrlEncoded.parse(new String(text.getBytes(UTF_8), ISO_8859_1), UTF_8));
    }

    /** Decoded at first use, so that a later filter can still set the encoding. */
    Map<String, String[]> formParameters(HttpServletRequest request) {
        if (form != null && formParameters == null) {
            // Spring parses the stream of any form but a POST too, so that goes to whoever asks first, as in a
            // container.
            byte[] body = request.getMethod().equals("POST") ? form.whole() : form.readAllBytes();
            formParameters = UrlEncoded.parse(new String(body, ISO_8859_1), decoding.formCharset(request));
        }
        return formParameters == null ? Map.of() : formParameters;
    }

    private boolean needsOwnFormParsing(HttpServletRequest request) {
        return normalized.type().equals(ContentType.FORM)
                && container.parsesFormsOf(request.getMethod())
                && !(container.readsAsForm(own) && container.decodesForm(own));
    }

    private boolean containerWouldMisreadForParameters() {
        boolean anotherType = normalized.type().isEmpty() || !own.type().startsWith(normalized.type());
        return container.readsAsForm(own)
                ? anotherType || !container.decodesForm(own)
                : anotherType && own.type().startsWith("multipart/");
    }
}
