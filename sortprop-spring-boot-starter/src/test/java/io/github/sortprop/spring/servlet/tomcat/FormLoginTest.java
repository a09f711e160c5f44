package io.github.sortprop.spring.servlet.tomcat;

import static io.github.sortprop.testkit.HeaderCase.byName;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.spring.servlet.server.ServletApp;
import io.github.sortprop.spring.support.RunningApp;
import io.github.sortprop.testkit.RawResponse;
import java.security.Principal;
import java.util.List;
import org.apache.catalina.Context;
import org.apache.catalina.Valve;
import org.apache.catalina.authenticator.FormAuthenticator;
import org.apache.catalina.realm.GenericPrincipal;
import org.apache.catalina.realm.RealmBase;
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
    void aRequestThatNoLoginRestoredCountsOnce() {
        String session = logIn();
        APP.get("/secure/lines", session);

        APP.get("/secure/lines", session, "X-Request-Id: 1", "X-Request-Id: 1", "User-Agent: a", "User-Agent: b");

        assertThat(APP.count("header", "x-request-id")).isEqualTo(1);
        assertThat(APP.count("header", "user-agent")).isEqualTo(1);
    }

    /** Tomcat answers that post by itself, before any filter. */
    @Test
    void aLoginThatGoesThroughIsNotCountedAsRefused() {
        RawResponse login = APP.post(
                "/secure/j_security_check",
                "j_username=ann&j_password=pw",
                session(APP.get("/secure/lines")),
                "Content-Type: application/x-www-form-urlencoded",
                "X-Tenant-Id: a",
                "X-Tenant-Id: b");

        assertThat(login.header("Location")).isNotEmpty();
        assertThat(APP.count("header", "x-tenant-id")).isZero();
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
