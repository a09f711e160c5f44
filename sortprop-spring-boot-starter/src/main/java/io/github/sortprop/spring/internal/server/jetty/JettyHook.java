package io.github.sortprop.spring.internal.server.jetty;

import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.http.NormalizedHeaders;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.github.sortprop.spring.internal.server.HookContext;
import io.github.sortprop.spring.internal.server.HookContext.HookedRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.server.ConnectionFactory;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Server;

/** Runs ahead of Jetty's other customizers, among them the one that reads forwarding headers. */
record JettyHook(HookContext hook) implements HttpConfiguration.Customizer {

    static Server install(Server server, HookContext hook) {
        if (!Request.class.isInterface()) {
            throw new IllegalStateException("The hook needs Jetty 12 or later");
        }
        for (Connector connector : server.getConnectors()) {
            for (ConnectionFactory protocol : connector.getConnectionFactories()) {
                if (protocol instanceof HttpConfiguration.ConnectionFactory http) {
                    install(http.getHttpConfiguration(), hook);
                }
            }
        }
        return server;
    }

    /** Protocols may share a configuration. */
    private static void install(HttpConfiguration configuration, HookContext hook) {
        if (configuration.getCustomizer(JettyHook.class) == null) {
            List<HttpConfiguration.Customizer> customizers = new ArrayList<>(configuration.getCustomizers());
            customizers.add(0, new JettyHook(hook));
            configuration.setCustomizers(customizers);
            hook.runsIn("Jetty");
        }
    }

    static Request withHeaders(Request request, HttpFields headers) {
        return new Request.Wrapper(request) {
            @Override
            public HttpFields getHeaders() {
                return headers;
            }
        };
    }

    @Override
    public Request customize(Request request, HttpFields.Mutable responseHeaders) {
        ReceivedJettyRequest received = new ReceivedJettyRequest(request);
        RequestDecision decision = hook.normalize(received);
        if (decision != null) {
            request.setAttribute(RequestDecision.ATTRIBUTE, decision);
        }
        return received.request;
    }

    private static final class ReceivedJettyRequest implements HookedRequest {
        private Request request;

        ReceivedJettyRequest(Request request) {
            this.request = request;
        }

        /** The other fields stay Jetty's own, which carry what it has parsed, such as the host and the port. */
        @Override
        public void edit(HeaderLines lines, NormalizedHeaders change) {
            List<HttpField> fields = new ArrayList<>(request.getHeaders().size());
            request.getHeaders().forEach(fields::add);
            change.forEachEdit((value, line) -> {
                HttpField old = fields.get(line);
                fields.set(line, value == null ? null : new HttpField(old.getHeader(), old.getName(), value));
            });
            fields.removeIf(Objects::isNull);
            request = withHeaders(request, HttpFields.from(fields.toArray(new HttpField[0])));
        }

        @Override
        public HeaderLines lines() {
            HeaderLines.Builder lines = HeaderLines.builder(request.getHeaders().size());
            for (HttpField field : request.getHeaders()) {
                lines.add(field.getName(), field.getValue());
            }
            return lines.build();
        }

        @Override
        public String target() {
            return Objects.requireNonNullElse(request.getHttpURI().getPath(), "");
        }
    }
}
