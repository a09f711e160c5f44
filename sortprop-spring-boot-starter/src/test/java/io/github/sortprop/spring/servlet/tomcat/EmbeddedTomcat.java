package io.github.sortprop.spring.servlet.tomcat;

import io.github.sortprop.spring.support.RunningApp;
import java.lang.reflect.Proxy;
import java.util.function.Consumer;
import org.apache.catalina.Context;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.startup.Tomcat;
import org.apache.coyote.Adapter;
import org.apache.coyote.Request;
import org.springframework.beans.BeanWrapperImpl;

/** Reaches a running app's Tomcat on any Boot version. */
final class EmbeddedTomcat {
    private EmbeddedTomcat() {}

    static Tomcat of(RunningApp app) {
        return (Tomcat) new BeanWrapperImpl(app.context()).getPropertyValue("webServer.tomcat");
    }

    static Context contextOf(RunningApp app) {
        return (Context) of(app).getHost().findChildren()[0];
    }

    static Connector connectorOf(RunningApp app) {
        return of(app).getService().findConnectors()[0];
    }

    /** Shows each request to the visitor before the adapter gets it. */
    static Adapter before(Adapter next, Consumer<Request> visitor) {
        return (Adapter) Proxy.newProxyInstance(
                Adapter.class.getClassLoader(), new Class<?>[] {Adapter.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("service")) {
                        visitor.accept((Request) arguments[0]);
                    }
                    return method.invoke(next, arguments);
                });
    }
}
