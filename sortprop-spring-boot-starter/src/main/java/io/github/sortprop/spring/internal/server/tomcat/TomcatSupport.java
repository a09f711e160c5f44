package io.github.sortprop.spring.internal.server.tomcat;

import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.github.sortprop.spring.internal.server.BootFactory;
import io.github.sortprop.spring.internal.server.FormLimits;
import io.github.sortprop.spring.internal.server.HookContext;
import io.github.sortprop.spring.internal.server.ServerSupport;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.RequestFacade;
import org.apache.catalina.connector.Response;
import org.apache.tomcat.util.http.FastHttpDateFormat;
import org.apache.tomcat.util.http.MimeHeaders;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.http.HttpHeaders;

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
                "org.apache.catalina.startup.Tomcat");
    }

    @Override
    public Object installHook(Object context, HookContext hook) {
        TomcatHook.install(context, hook);
        return context;
    }

    /** After a form login, Tomcat may have put the lines of a saved request in the place of those that the hook saw. */
    @Override
    public @Nullable RequestDecision decisionOn(Object request) {
        RequestFacade facade = (RequestFacade) request;
        RequestDecision decision = (RequestDecision) facade.getAttribute(RequestDecision.ATTRIBUTE);
        return decision != null && HttpServletRequest.FORM_AUTH.equals(facade.getAuthType())
                ? decision.asProvisional()
                : decision;
    }

    @Override
    public String peer(Object request) {
        return ((Request) behind(request, "request")).getPeerAddr();
    }

    @Override
    public FormLimits formLimits(Object request) {
        Connector connector = ((Request) behind(request, "request")).getConnector();
        return new FormLimits(connector.getMaxPostSize(), connector.getMaxParameterCount());
    }

    @Override
    public Long parseDate(String line) {
        return FastHttpDateFormat.parseDate(line);
    }

    @Override
    public boolean addsChunked(Object response) {
        return true;
    }

    /** A length must yield to a coding (RFC 9112, 6.3). The Servlet API cannot remove a line on Tomcat 10.1. */
    @Override
    public boolean leaveFraming(Object facade, List<String> codings) {
        Response response = (Response) behind(facade, "response");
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
        return true;
    }

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
        hints.reflection()
                .registerTypeIfPresent(
                        loader, packagePrefix() + "connector.RequestFacade", type -> type.withField("request"))
                .registerTypeIfPresent(
                        loader, packagePrefix() + "connector.ResponseFacade", type -> type.withField("response"));
    }

    private static Object behind(Object facade, String field) {
        return Objects.requireNonNull(new DirectFieldAccessor(facade).getPropertyValue(field));
    }
}
