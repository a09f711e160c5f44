package io.github.sortprop.spring.internal.server.tomcat;

import io.github.sortprop.spring.internal.Reflection;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.github.sortprop.spring.internal.server.BootFactory;
import io.github.sortprop.spring.internal.server.ServerSupport;
import jakarta.servlet.ServletContext;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.catalina.Container;
import org.apache.catalina.Context;
import org.apache.catalina.Globals;
import org.apache.catalina.WebResourceRoot;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.RequestFacade;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.RemoteIpValve;
import org.apache.tomcat.util.http.FastHttpDateFormat;
import org.apache.tomcat.util.http.MimeHeaders;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.http.HttpHeaders;
import org.springframework.util.ReflectionUtils;

/** Tomcat hands out facades, which keep its own request and response in a field. */
final class TomcatSupport implements ServerSupport {

    @Override
    public String packagePrefix() {
        return "org.apache.catalina.";
    }

    @Override
    public BootFactory factory() {
        return new BootFactory(
                List.of("web.embedded.tomcat", "tomcat"),
                "ConfigurableTomcatWebServerFactory",
                "addContextCustomizers",
                "TomcatContextCustomizer",
                "org.apache.catalina.startup.Tomcat",
                (context, hook) -> TomcatHook.install((Context) context, hook));
    }

    @Override
    public @Nullable RequestDecision hooksDecision(Object request) {
        return (RequestDecision) ((RequestFacade) request).getAttribute(RequestDecision.ATTRIBUTE);
    }

    @Override
    public String peer(Object request) {
        return ((Request) behind(request, "request")).getPeerAddr();
    }

    /** The valve may stand on the context, its host or the engine. */
    @Override
    public Boolean forwards(Object servletContext) {
        WebResourceRoot resources =
                (WebResourceRoot) ((ServletContext) servletContext).getAttribute(Globals.RESOURCES_ATTR);
        return Stream.<Container>iterate(resources.getContext(), Objects::nonNull, Container::getParent)
                .flatMap(container -> Stream.of(container.getPipeline().getValves()))
                .anyMatch(RemoteIpValve.class::isInstance);
    }

    /** That is the value of the first line, so no line moves. */
    @Override
    public @Nullable Consumer<String> contentTypeSetter(Object request) {
        Request own = (Request) behind(request, "request");
        return own.isParametersParsed() ? null : own.getCoyoteRequest().contentType()::setString;
    }

    @Override
    public Long parseDate(String line) {
        return FastHttpDateFormat.parseDate(line);
    }

    @Override
    public Consumer<List<String>> codingsSetter(Object response) {
        return codings -> setCodings((Response) behind(response, "response"), codings);
    }

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
        String in = "org.apache.catalina.connector.";
        hints.reflection()
                .registerTypeIfPresent(loader, "org.apache.coyote.Request", type -> type.withField("headers"))
                .registerTypeIfPresent(loader, in + "RequestFacade", type -> type.withField("request"))
                .registerTypeIfPresent(loader, in + "ResponseFacade", type -> type.withField("response"));
    }

    private static Object behind(Object facade, String name) {
        return Objects.requireNonNull(ReflectionUtils.getField(Reflection.field(facade.getClass(), name), facade));
    }

    /** A length must yield to a coding (RFC 9112, 6.3). The Servlet API cannot remove a line on Tomcat 10.1. */
    private static void setCodings(Response response, List<String> codings) {
        MimeHeaders headers = response.getCoyoteResponse().getMimeHeaders();
        headers.removeHeader(HttpHeaders.TRANSFER_ENCODING);
        headers.removeHeader(HttpHeaders.CONTENT_LENGTH);
        response.setContentLengthLong(-1);
        codings.forEach(
                coding -> headers.addValue(HttpHeaders.TRANSFER_ENCODING).setString(coding));
        if (!codings.isEmpty() && response.getTrailerFields() == null) {
            // Tomcat would give a short body a length, unless trailers may follow.
            response.setTrailerFields(Map::of);
        }
    }
}
