package io.github.sortprop.spring.internal.server;

import io.github.sortprop.Property;
import io.github.sortprop.http.HeaderNormalizer;
import io.github.sortprop.spring.internal.decision.ReceivedRequest;
import java.util.List;
import java.util.Objects;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/** Reads Jetty's own request. */
final class JettyIncoming implements ReceivedRequest {

    private final Request request;
    private final HookContext hook;

    JettyIncoming(Request request, HookContext hook) {
        this.request = request;
        this.hook = hook;
    }

    @Override
    public boolean isClean(HeaderNormalizer normalizer) {
        SeenNames seen = new SeenNames();
        for (HttpField field : request.getHeaders()) {
            if (!seen.add(field.getName()) || !normalizer.isClean(field.getName(), valueOf(field))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public List<Property> lines() {
        return request.getHeaders().stream()
                .map(field -> new Property(field.getName(), valueOf(field)))
                .toList();
    }

    @Override
    public String path() {
        return Objects.requireNonNullElse(request.getHttpURI().getPath(), "");
    }

    @Override
    public String method() {
        return request.getMethod();
    }

    @Override
    public @Nullable String peer() {
        return peerOf(request);
    }

    @Override
    public String contextPath() {
        return hook.contextPath();
    }

    /** Goes to the socket, since forwarding headers change the connection's own answer. */
    static @Nullable String peerOf(Request request) {
        return Addresses.hostOf(
                request.getConnectionMetaData().getConnection().getEndPoint().getRemoteSocketAddress());
    }

    private static String valueOf(HttpField field) {
        return Objects.requireNonNullElse(field.getValue(), "");
    }
}
