package io.github.sortprop.spring.internal.server.jetty;

import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.github.sortprop.spring.internal.server.BootFactory;
import io.github.sortprop.spring.internal.server.FormLimits;
import io.github.sortprop.spring.internal.server.HookContext;
import io.github.sortprop.spring.internal.server.HookInstaller;
import io.github.sortprop.spring.internal.server.ServerKind;
import io.github.sortprop.spring.internal.server.ServerSupport;
import io.github.sortprop.spring.internal.server.ServerViews.ConnectedRequest;
import io.github.sortprop.spring.internal.server.ServerViews.DatedRequest;
import io.github.sortprop.spring.internal.server.ServerViews.HookedRequest;
import io.github.sortprop.spring.internal.server.ServerViews.LimitedRequest;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRequest;
import java.util.List;
import java.util.Objects;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.server.FormFields;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Server;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** A web stack has either Jetty's own request, or its servlet request around that. */
final class JettySupport implements ServerSupport, HookInstaller<Server> {

    @Override
    public ServerKind kind() {
        return ServerKind.JETTY;
    }

    @Override
    public BootFactory<Server> factory() {
        return new BootFactory<>(
                List.of("web.embedded.jetty", "jetty"),
                "ConfigurableJettyWebServerFactory",
                "addServerCustomizers",
                "JettyServerCustomizer",
                "org.eclipse.jetty.server.Server");
    }

    @Override
    public Server install(Server server, HookContext hook) {
        JettyHook.install(server, hook);
        return server;
    }

    /** The name comes first, since a WAR may not see Jetty's classes, and WebFlux may lack the Servlet API. */
    @Override
    public Object viewOf(Object own) {
        if (own.getClass().getName().endsWith("ServletApiRequest")) {
            return new JettyServletRequest((ServletRequest) own);
        }
        return own instanceof Request request ? new JettyRequest(request) : own;
    }

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
        for (String servletVersion : List.of("ee10", "ee11")) {
            hints.reflection()
                    .registerTypeIfPresent(
                            loader,
                            "org.eclipse.jetty." + servletVersion + ".servlet.ServletApiRequest",
                            type -> type.withMethod("getRequest", List.of(), ExecutableMode.INVOKE));
        }
    }

    private record JettyRequest(Request request) implements HookedRequest, ConnectedRequest {

        @Override
        public @Nullable RequestDecision decision() {
            return (RequestDecision) request.getAttribute(RequestDecision.ATTRIBUTE);
        }

        @Override
        public @Nullable String peer() {
            return JettyHook.peerOf(request);
        }
    }

    private record JettyServletRequest(ServletRequest request)
            implements HookedRequest, ConnectedRequest, LimitedRequest, DatedRequest {

        @Override
        public @Nullable RequestDecision decision() {
            return (RequestDecision) request.getAttribute(RequestDecision.ATTRIBUTE);
        }

        /** Each Servlet version has its own request class, with this method in common. */
        @Override
        public @Nullable String peer() {
            return JettyHook.peerOf((Request) Objects.requireNonNull(
                    ReflectionUtils.invokeMethod(ClassUtils.getMethod(request.getClass(), "getRequest"), request)));
        }

        @Override
        public FormLimits formLimits() {
            ServletContext context = request.getServletContext();
            return new FormLimits((Integer) context.getAttribute(FormFields.MAX_LENGTH_ATTRIBUTE), (Integer)
                    context.getAttribute(FormFields.MAX_FIELDS_ATTRIBUTE));
        }

        @Override
        public long parseDate(String line) {
            try {
                return HttpFields.from(new HttpField("Date", line)).getDateField("Date");
            } catch (IllegalArgumentException noDate) {
                return -1;
            }
        }
    }
}
