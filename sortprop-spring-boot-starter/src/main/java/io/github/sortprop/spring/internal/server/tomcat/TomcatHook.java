package io.github.sortprop.spring.internal.server.tomcat;

import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.github.sortprop.spring.internal.server.HookContext;
import org.apache.catalina.Container;
import org.apache.catalina.Context;
import org.apache.catalina.Lifecycle;
import org.apache.catalina.connector.Connector;
import org.apache.coyote.Adapter;
import org.apache.coyote.ProtocolHandler;
import org.apache.coyote.Request;
import org.apache.coyote.Response;
import org.apache.tomcat.util.net.SocketEvent;

/** Stands between Tomcat's protocols and its engine. A valve would be too late: Boot 4.2 puts RemoteIpValve first. */
final class TomcatHook implements Adapter {

    private final Adapter next;
    private final HookContext hook;

    TomcatHook(Adapter next, HookContext hook) {
        this.next = next;
        this.hook = hook;
    }

    /** Takes the app's context, which leads to every connector. A connector makes its own adapter at its init. */
    static Context install(Context context, HookContext hook) {
        for (Connector connector : Container.getService(context).findConnectors()) {
            connector.addLifecycleListener(event -> {
                if (event.getType().equals(Lifecycle.AFTER_INIT_EVENT)) {
                    hook.attempt(() -> install(connector.getProtocolHandler(), hook));
                }
            });
        }
        return context;
    }

    private static void install(ProtocolHandler protocol, HookContext hook) {
        protocol.setAdapter(new TomcatHook(protocol.getAdapter(), hook));
        hook.runsIn("Tomcat");
    }

    @Override
    public void service(Request request, Response response) throws Exception {
        // A request that Tomcat could not parse comes through too, on its way to an error page.
        if (!response.isError()) {
            BufferedHead head = new BufferedHead();
            RequestDecision decision = hook.normalize(new ReceivedTomcatRequest(request, head));
            if (decision != null) {
                if (hook.outlastsRequest(decision)) {
                    head.copy();
                }
                request.setAttribute(RequestDecision.ATTRIBUTE, decision);
            }
        }
        next.service(request, response);
    }

    @Override
    public boolean prepare(Request request, Response response) throws Exception {
        return next.prepare(request, response);
    }

    @Override
    public boolean asyncDispatch(Request request, Response response, SocketEvent status) throws Exception {
        return next.asyncDispatch(request, response, status);
    }

    @Override
    public void log(Request request, Response response, long time) {
        next.log(request, response, time);
    }

    @Override
    public void checkRecycled(Request request, Response response) {
        next.checkRecycled(request, response);
    }

    @Override
    public String getDomain() {
        return next.getDomain();
    }
}
