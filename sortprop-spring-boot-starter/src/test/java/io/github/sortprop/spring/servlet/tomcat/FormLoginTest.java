package io.github.sortprop.spring.servlet.tomcat;

import static io.github.sortprop.testkit.HeaderCase.byName;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.sortprop.spring.internal.servlet.ReceivedServletRequest;
import io.github.sortprop.spring.servlet.server.ServletApp;
import io.github.sortprop.spring.support.RunningApp;
import io.github.sortprop.testkit.RawResponse;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.security.Principal;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.catalina.Context;
import org.apache.catalina.Pipeline;
import org.apache.catalina.Valve;
import org.apache.catalina.authenticator.FormAuthenticator;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.realm.GenericPrincipal;
import org.apache.catalina.realm.RealmBase;
import org.apache.catalina.valves.ValveBase;
import org.apache.tomcat.util.descriptor.web.LoginConfig;
import org.apache.tomcat.util.descriptor.web.SecurityCollection;
import org.apache.tomcat.util.descriptor.web.SecurityConstraint;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Tomcat saves a request's lines before any filter runs, and after the login puts them into a later request. */
class FormLoginTest {
    @AutoClose
    static final RunningApp APP = withFormLogin(RunningApp.start(ServletApp.class));

    @Test
    void contradictingCredentialsNeverReachTheApp() {
        RawResponse restored = logInAfter("Authorization: Bearer a", "Authorization: Bearer b");

        assertThat(restored.status()).isEqualTo(400);
        assertThat(restored.body()).contains("Contradicting").doesNotContain("Bearer");
    }

    @Test
    void theRestoredLinesAreNormalized() {
        assertThat(byName(logInAfter("Authorization: Bearer a", "Authorization: Bearer a", "X-A: saved")
                        .bodyLines()))
                .containsEntry("authorization", List.of("Bearer a"))
                .containsEntry("x-a", List.of("saved"))
                .doesNotContainKey("x-later");
    }

    @Test
    void theRestoredCookiesAreShownAndNotThoseOfTheLaterRequest() {
        assertThat(byName(logInAfter("Cookie: a=1", "Cookie: b=2").bodyLines()))
                .containsEntry("cookie", List.of("a=1", "b=2"));
    }

    @Test
    void aRequestThatNoLoginRestoredIsDecidedOnce() {
        assumeTrue(RunningApp.HOOKED);
        String session = logIn();
        APP.get("/secure/lines", session);
        List<Boolean> askedAgain = new CopyOnWriteArrayList<>();
        Valve afterTheLogin = new ValveBase(true) {
            @Override
            public void invoke(Request request, Response response) throws IOException, ServletException {
                assertThat(request.getAuthType()).isEqualTo("FORM");
                askedAgain.add(new ReceivedServletRequest(request.getRequest())
                        .hooksDecision()
                        .provisional());
                getNext().invoke(request, response);
            }
        };
        Pipeline valves = EmbeddedTomcat.contextOf(APP).getPipeline();
        valves.addValve(afterTheLogin);

        APP.get("/secure/lines", session, "X-A: 1");
        valves.removeValve(afterTheLogin);

        assertThat(askedAgain).containsExactly(false);
    }

    private static RawResponse logInAfter(String... lines) {
        return APP.get("/secure/lines", logIn(lines), "X-A: 1", "X-A: 1", "X-Later: 1", "Cookie: later=1");
    }

    /** Has Tomcat save a request with these lines, and returns the session's line. */
    private static String logIn(String... lines) {
        RawResponse first = APP.get("/secure/lines", lines);
        assertThat(first.status()).isIn(200, 400);
        RawResponse login = APP.post(
                "/secure/j_security_check",
                "j_username=ann&j_password=pw",
                session(first),
                "Content-Type: application/x-www-form-urlencoded");
        assertThat(login.header("Location")).singleElement().asString().endsWith("/secure/lines");
        return session(login);
    }

    private static String session(RawResponse response) {
        return "Cookie: " + response.header("Set-Cookie").get(0).split(";", 2)[0];
    }

    private static RunningApp withFormLogin(RunningApp app) {
        Context context = EmbeddedTomcat.contextOf(app);
        context.setRealm(new RealmBase() {
            @Override
            protected String getPassword(String user) {
                return "pw";
            }

            @Override
            protected Principal getPrincipal(String user) {
                return new GenericPrincipal(user);
            }
        });
        context.setLoginConfig(new LoginConfig("FORM", null, "/url", "/url"));
        SecurityCollection paths = new SecurityCollection();
        paths.addPattern("/secure/*");
        SecurityConstraint anyUser = new SecurityConstraint();
        anyUser.addCollection(paths);
        anyUser.addAuthRole("**");
        context.addConstraint(anyUser);
        context.getPipeline().removeValve((Valve) context.getAuthenticator());
        context.getPipeline().addValve(new FormAuthenticator());
        return app;
    }
}
