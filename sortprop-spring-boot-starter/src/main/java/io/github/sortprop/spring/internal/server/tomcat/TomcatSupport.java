package io.github.sortprop.spring.internal.server.tomcat;

import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.github.sortprop.spring.internal.server.BootFactory;
import io.github.sortprop.spring.internal.server.FormLimits;
import io.github.sortprop.spring.internal.server.HookContext;
import io.github.sortprop.spring.internal.server.HookInstaller;
import io.github.sortprop.spring.internal.server.ServerKind;
import io.github.sortprop.spring.internal.server.ServerSupport;
import io.github.sortprop.spring.internal.server.ServerViews.ChunkingResponse;
import io.github.sortprop.spring.internal.server.ServerViews.ConnectedRequest;
import io.github.sortprop.spring.internal.server.ServerViews.DatedRequest;
import io.github.sortprop.spring.internal.server.ServerViews.HookedRequest;
import io.github.sortprop.spring.internal.server.ServerViews.LimitedRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.catalina.Context;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.RequestFacade;
import org.apache.catalina.connector.Response;
import org.apache.catalina.connector.ResponseFacade;
import org.apache.tomcat.util.http.FastHttpDateFormat;
import org.apache.tomcat.util.http.MimeHeaders;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.http.HttpHeaders;
import org.springframework.util.ReflectionUtils;

/** Tomcat hands out facades, which keep its own request and response in a field. */
final class TomcatSupport implements ServerSupport, HookInstaller<Context> {

    @Override
    public ServerKind kind() {
        return ServerKind.TOMCAT;
    }

    @Override
    public BootFactory<Context> factory() {
        return new BootFactory<>(
                List.of("web.embedded.tomcat", "tomcat"),
                "ConfigurableTomcatWebServerFactory",
                "addContextCustomizers",
                "TomcatContextCustomizer",
                "org.apache.catalina.startup.Tomcat");
    }

    @Override
    public Context install(Context context, HookContext hook) {
        TomcatHook.install(context, hook);
        return context;
    }

    @Override
    public Object viewOf(Object own) {
        return own instanceof RequestFacade request
                ? new TomcatRequest(request)
                : new TomcatResponse((ResponseFacade) own);
    }

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
        hints.reflection()
                .registerTypeIfPresent(
                        loader, "org.apache.catalina.connector.RequestFacade", type -> type.withField("request"))
                .registerTypeIfPresent(
                        loader, "org.apache.catalina.connector.ResponseFacade", type -> type.withField("response"));
    }

    private static Object behind(Object facade, String name) {
        Field field = Objects.requireNonNull(ReflectionUtils.findField(facade.getClass(), name));
        ReflectionUtils.makeAccessible(field);
        return Objects.requireNonNull(ReflectionUtils.getField(field, facade));
    }

    private record TomcatRequest(RequestFacade facade)
            implements HookedRequest, ConnectedRequest, LimitedRequest, DatedRequest {

        /** After a form login, Tomcat may have put the lines of a saved request in the place of those that the hook saw. */
        @Override
        public @Nullable RequestDecision decision() {
            RequestDecision decision = (RequestDecision) facade.getAttribute(RequestDecision.ATTRIBUTE);
            return decision != null
                            && HttpServletRequest.FORM_AUTH.equals(facade.getAuthType())
                            && !new ReceivedTomcatRequest(own().getCoyoteRequest()).has(decision.received())
                    ? decision.asProvisional()
                    : decision;
        }

        @Override
        public String peer() {
            return own().getPeerAddr();
        }

        @Override
        public FormLimits formLimits() {
            Connector connector = own().getConnector();
            return new FormLimits(connector.getMaxPostSize(), connector.getMaxParameterCount());
        }

        @Override
        public long parseDate(String line) {
            return FastHttpDateFormat.parseDate(line);
        }

        private Request own() {
            return (Request) behind(facade, "request");
        }
    }

    private record TomcatResponse(ResponseFacade facade) implements ChunkingResponse {

        /** A length must yield to a coding (RFC 9112, 6.3). The Servlet API cannot remove a line on Tomcat 10.1. */
        @Override
        public void leaveFraming(List<String> codings) {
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
        }
    }
}
