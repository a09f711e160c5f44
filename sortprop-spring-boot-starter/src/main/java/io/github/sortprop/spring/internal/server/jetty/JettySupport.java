package io.github.sortprop.spring.internal.server.jetty;

import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.github.sortprop.spring.internal.server.BootFactory;
import io.github.sortprop.spring.internal.server.ServerSupport;
import jakarta.servlet.ServletRequest;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Server;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** A web stack has either Jetty's own request, or its servlet request around that. */
final class JettySupport implements ServerSupport {

    private static final String CHANNELS_REQUEST = "_servletChannel._request";

    private final Map<Class<?>, Method> getters = new ConcurrentHashMap<>();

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
                "org.eclipse.jetty.server.Server",
                (server, hook) -> JettyHook.install((Server) server, hook));
    }

    @Override
    public @Nullable RequestDecision hooksDecision(Object request) {
        return (RequestDecision)
                (request instanceof Request own
                        ? own.getAttribute(RequestDecision.ATTRIBUTE)
                        : ((ServletRequest) request).getAttribute(RequestDecision.ATTRIBUTE));
    }

    /** Goes to the socket, since forwarding headers change the connection's own answer. */
    @Override
    public @Nullable String peer(Object request) {
        return ServerSupport.hostOf(coreOf(request)
                .getConnectionMetaData()
                .getConnection()
                .getEndPoint()
                .getRemoteSocketAddress());
    }

    /** The parsers read the channel's request. Its {@code associate} is public, but refuses a call after the dispatch began. */
    @Override
    public @Nullable Consumer<String> contentTypeSetter(Object request) {
        DirectFieldAccessor fields = new DirectFieldAccessor(request);
        Request core = (Request) Objects.requireNonNull(fields.getPropertyValue(CHANNELS_REQUEST));
        if (fields.getPropertyValue("_parameters") != null) {
            return null;
        }
        return line -> {
            HttpFields headers = HttpFields.build(core.getHeaders()).put(HttpHeader.CONTENT_TYPE, line);
            fields.setPropertyValue(CHANNELS_REQUEST, JettyHook.withHeaders(core, headers.asImmutable()));
            // Later releases of Jetty 12 keep the type that an earlier filter has asked for.
            if (fields.isWritableProperty("_contentType")) {
                fields.setPropertyValue("_contentType", null);
            }
        };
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
        for (String in : List.of("org.eclipse.jetty.ee10.servlet.", "org.eclipse.jetty.ee11.servlet.")) {
            hints.reflection()
                    .registerTypeIfPresent(loader, in + "ServletChannel", type -> type.withField("_request"))
                    .registerTypeIfPresent(
                            loader,
                            in + "ServletApiRequest",
                            type -> type.withField("_servletChannel")
                                    .withField("_parameters")
                                    .withField("_contentType")
                                    .withMethod("getRequest", List.of(), ExecutableMode.INVOKE));
        }
    }

    /** Each Servlet version has its own request class, with this method in common. */
    private Request coreOf(Object request) {
        if (request instanceof Request own) {
            return own;
        }
        Method getter = getters.computeIfAbsent(request.getClass(), type -> ClassUtils.getMethod(type, "getRequest"));
        return (Request) Objects.requireNonNull(ReflectionUtils.invokeMethod(getter, request));
    }
}
