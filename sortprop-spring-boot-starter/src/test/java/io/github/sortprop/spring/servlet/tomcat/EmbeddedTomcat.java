package io.github.sortprop.spring.servlet.tomcat;

import io.github.sortprop.spring.support.RunningApp;
import org.apache.catalina.Context;
import org.apache.catalina.startup.Tomcat;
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
}
