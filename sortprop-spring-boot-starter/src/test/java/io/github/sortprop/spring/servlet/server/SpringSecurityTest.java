package io.github.sortprop.spring.servlet.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.spring.support.RunningApp;
import io.github.sortprop.testkit.RawResponse;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.preauth.RequestHeaderAuthenticationFilter;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfTokenRequestAttributeHandler;

class SpringSecurityTest {

    private static final String ANN = "Basic YW5uOnB3";
    private static final String BOB = "Basic Ym9iOnB3";
    private static final AtomicInteger LOOK_UPS = new AtomicInteger();

    @AutoClose
    static final RunningApp ON =
            RunningApp.start(App.class, "test.security=on", "sortprop.response-headers.enabled=true");

    @AutoClose
    static final RunningApp OFF =
            RunningApp.start(App.class, "test.security=on", "sortprop.request-headers.enabled=false");

    @Test
    void theSameCredentialTwiceAuthenticates() {
        assertThat(ON.get("/secure/lines", "Authorization: " + ANN, "Authorization: " + ANN)
                        .status())
                .isEqualTo(200);
        assertThat(ON.get("/secure/lines", "Authorization: " + ANN + ", " + ANN).status())
                .isEqualTo(200);
        assertThat(OFF.get("/secure/lines", "Authorization: " + ANN + ", " + ANN)
                        .status())
                .isEqualTo(401);
    }

    @Test
    void twoCredentialsAreRefusedBeforeAuthenticationRuns() {
        int before = LOOK_UPS.get();
        assertThat(ON.get("/secure/lines", "Authorization: " + ANN, "Authorization: " + BOB)
                        .status())
                .isEqualTo(400);
        assertThat(LOOK_UPS).hasValue(before);
        assertThat(OFF.get("/secure/lines", "Authorization: " + ANN, "Authorization: " + BOB)
                        .status())
                .isEqualTo(200);
        assertThat(LOOK_UPS).hasValue(before + 1);
    }

    /** An identity provider may allow a comma in a name, so anyone could register this one. */
    @Test
    void aUserWhoseNameLooksLikeCopiesIsNotThatOtherUser() {
        for (RunningApp app : List.of(OFF, ON)) {
            assertThat(app.get("/hooks/admin/lines", "X-Authentik-Username: admin")
                            .status())
                    .isEqualTo(200);
            assertThat(app.get("/hooks/admin/lines", "X-Authentik-Username: admin,admin")
                            .status())
                    .isEqualTo(403);
        }
    }

    @Test
    void aDoubledCsrfHeaderPasses() {
        String[] lines = {"Authorization: " + ANN, "Cookie: XSRF-TOKEN=t0k3n", "X-XSRF-TOKEN: t0k3n, t0k3n"};
        assertThat(ON.post("/secure/lines", "", lines).status()).isEqualTo(200);
        assertThat(OFF.post("/secure/lines", "", lines).status()).isEqualTo(403);
    }

    @Test
    void responseHeadersFromSecurityAndTheControllerBecomeOne() {
        for (String way : new String[] {"return", "flush"}) {
            String path = "/secure/respond/" + way + "?lines=Referrer-Policy:no-referrer";
            RawResponse normalized = ON.get(path, "Authorization: " + ANN);
            assertThat(normalized.header("Referrer-Policy")).containsExactly("no-referrer");
            assertThat(OFF.get(path, "Authorization: " + ANN).header("Referrer-Policy"))
                    .hasSize(2);
        }
    }

    @Import(ServletApp.class)
    static class App {

        @Bean
        SecurityFilterChain chain(HttpSecurity http) throws Exception {
            return http.securityMatcher("/secure/**")
                    .authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
                    .httpBasic(Customizer.withDefaults())
                    .csrf(csrf -> csrf.csrfTokenRepository(new CookieCsrfTokenRepository())
                            .csrfTokenRequestHandler(new CsrfTokenRequestAttributeHandler()))
                    .headers(headers -> headers.addHeaderWriter(
                            (request, response) -> response.addHeader("Referrer-Policy", "no-referrer")))
                    .build();
        }

        @Bean
        SecurityFilterChain behindALoginProxy(HttpSecurity http) throws Exception {
            RequestHeaderAuthenticationFilter filter = new RequestHeaderAuthenticationFilter();
            filter.setPrincipalRequestHeader("X-Authentik-Username");
            filter.setAuthenticationManager(user -> new TestingAuthenticationToken(user.getName(), "", user.getName()));
            return http.securityMatcher("/hooks/admin/**")
                    .addFilter(filter)
                    .authorizeHttpRequests(requests -> requests.anyRequest().hasAuthority("admin"))
                    .build();
        }

        @Bean
        UserDetailsService users() {
            return name -> {
                LOOK_UPS.incrementAndGet();
                return User.withUsername(name).password("{noop}pw").build();
            };
        }
    }
}
