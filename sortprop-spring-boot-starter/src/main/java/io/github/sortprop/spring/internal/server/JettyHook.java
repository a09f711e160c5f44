package io.github.sortprop.spring.internal.server;

import io.github.sortprop.Property;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.server.ConnectionFactory;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Server;

/** Runs ahead of Jetty's other customizers, among them the one that reads forwarding headers. */
final class JettyHook implements HttpConfiguration.Customizer {

    private final HookContext hook;

    private JettyHook(HookContext hook) {
        this.hook = hook;
    }

    static void install(Object server, HookContext hook) {
        if (!Request.class.isInterface()) {
            throw new IllegalStateException("The hook needs Jetty 12 or later");
        }
        for (Connector connector : ((Server) server).getConnectors()) {
            for (ConnectionFactory protocol : connector.getConnectionFactories()) {
                if (protocol instanceof HttpConfiguration.ConnectionFactory http) {
                    install(http.getHttpConfiguration(), hook);
                }
            }
        }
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

    @Override
    public Request customize(Request request, HttpFields.Mutable responseHeaders) {
        RequestDecision verdict = hook.judge(new JettyIncoming(request, hook));
        if (verdict == null) {
            return request;
        }
        request.setAttribute(HookContext.VERDICT, verdict);
        List<Property> lines = verdict.lines();
        return lines == null ? request : new WithLines(request, lines);
    }

    private static final class WithLines extends Request.Wrapper {

        private final HttpFields headers;

        WithLines(Request request, List<Property> lines) {
            super(request);
            HttpFields.Mutable fields = HttpFields.build(lines.size());
            lines.forEach(line -> fields.add(new HttpField(line.key(), line.value())));
            headers = fields.asImmutable();
        }

        @Override
        public HttpFields getHeaders() {
            return headers;
        }
    }
}
