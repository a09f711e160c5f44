package io.github.sortprop.spring.internal.server.jetty;

import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.github.sortprop.spring.internal.server.BootFactory;
import io.github.sortprop.spring.internal.server.FormLimits;
import io.github.sortprop.spring.internal.server.HookContext;
import io.github.sortprop.spring.internal.server.ServerSupport;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRequest;
import java.util.List;
import java.util.Objects;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.server.FormFields;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** A web stack has either Jetty's own request, or its servlet request around that. */
final class JettySupport implements ServerSupport {

    @Override
    public String packagePrefix() {
        return "org.eclipse.jetty.";
    }

    @Override
    public BootFactory factory() {
        return new BootFactory(
                List.of("web.embedded.jetty", "jetty"),
                "ConfigurableJettyWebServerFactory",
                "addServerCustomizers",
                "JettyServerCustomizer",
                "org.eclipse.jetty.server.Server");
    }

    @Override
    public Object installHook(Object server, HookContext hook) {
        JettyHook.install(server, hook);
        return server;
    }

    @Override
    public @Nullable RequestDecision decisionOn(Object request) {
        return (RequestDecision)
                (request instanceof Request own
                        ? own.getAttribute(RequestDecision.ATTRIBUTE)
                        : ((ServletRequest) request).getAttribute(RequestDecision.ATTRIBUTE));
    }

    @Override
    public @Nullable String peer(Object request) {
        return JettyHook.peerOf(own(request));
    }

    @Override
    public boolean mayHaveCookiePieces(Object request) {
        return JettyHook.isHttp2(own(request));
    }

    @Override
    public FormLimits formLimits(Object request) {
        ServletContext context = ((ServletRequest) request).getServletContext();
        return new FormLimits((Integer) context.getAttribute(FormFields.MAX_LENGTH_ATTRIBUTE), (Integer)
                context.getAttribute(FormFields.MAX_FIELDS_ATTRIBUTE));
    }

    @Override
    public Long parseDate(String line) {
        try {
            return HttpFields.from(new HttpField("Date", line)).getDateField("Date");
        } catch (IllegalArgumentException noDate) {
            return -1L;
        }
    }

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
        for (String servletVersion : List.of("ee10", "ee11")) {
            hints.reflection()
                    .registerTypeIfPresent(
                            loader,
                            packagePrefix() + servletVersion + ".servlet.ServletApiRequest",
                            type -> type.withMethod("getRequest", List.of(), ExecutableMode.INVOKE));
        }
    }

    /** Each Servlet version has its own request class, with this method in common. */
    private static Request own(Object request) {
        return request instanceof Request own
                ? own
                : (Request) Objects.requireNonNull(
                        ReflectionUtils.invokeMethod(ClassUtils.getMethod(request.getClass(), "getRequest"), request));
    }
}
