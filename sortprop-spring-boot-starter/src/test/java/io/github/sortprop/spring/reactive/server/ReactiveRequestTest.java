package io.github.sortprop.spring.reactive.server;

import static io.github.sortprop.testkit.HeaderCase.byName;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.sortprop.spring.internal.reactive.ReceivedReactiveRequest;
import io.github.sortprop.spring.reactive.ReactiveReceivedHeaders;
import io.github.sortprop.spring.support.RequestContract;
import io.github.sortprop.spring.support.RunningApp;
import io.github.sortprop.testkit.H2c;
import io.github.sortprop.testkit.RawConnection;
import io.github.sortprop.testkit.RawHttp;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.event.EventListener;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.http.server.reactive.HttpHandlerDecoratorFactory;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.DispatcherHandler;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.adapter.ForwardedHeaderTransformer;
import org.springframework.web.server.adapter.HttpWebHandlerAdapter;
import org.springframework.web.server.adapter.WebHttpHandlerBuilder;
import reactor.core.publisher.Mono;

class ReactiveRequestTest extends RequestContract {

    ReactiveRequestTest() {
        super(ReactiveApp.class, "spring.webflux.base-path");
    }

    @Test
    void nettyNeedsNoServletApiAndGetsItsHostChecked() {
        assumeTrue(RunningApp.SERVER.equals("Netty"));
        assertThat(ClassUtils.isPresent("jakarta.servlet.Filter", null)).isFalse();
        assertThat(app.get("/lines", "Host: other.example").body()).contains("\"headers\":[\"Host\"]");
    }

    @Test
    void aHostThatContradictsTheAuthorityIsRefused() throws IOException {
        assumeTrue(RunningApp.SERVER.equals("Netty")
                && SpringBootVersion.getVersion().startsWith("3."));

        assertThat(H2c.get(app.port(), "/lines", "host: other.example")).contains("Contradicting");
        assertThat(H2c.get(app.port(), "/lines", "host: localhost:443")).contains("Contradicting");
    }

    @Test
    void anOpenConnectionKeepsNoDecisionOfAnEndedRequest() throws IOException {
        assumeTrue(RunningApp.HOOKED && RunningApp.SERVER.equals("Netty"));
        try (RunningApp remembering = RunningApp.start(Remembering.class);
                RawHttp http = new RawHttp(remembering.port())) {
            http.write("GET /remember HTTP/1.1\r\nHost: localhost\r\n\r\n"
                    .repeat(3)
                    .getBytes(UTF_8));
            for (int request = 0; request < 3; request++) {
                assertThat(http.read().body()).isEqualTo("decided");
            }

            await().untilAsserted(() -> assertThat(remembering.context().getBean(Remembering.class).requests)
                    .hasSize(3)
                    .allMatch(request -> request.hooksDecision() == null));
        }
    }

    @Test
    void theExchangesAttributesPrintNoValue() {
        assertThat(app.get("/attributes", "X-Api-Key: secret").body())
                .contains("sortprop")
                .doesNotContain("secret");
    }

    @Test
    void itRunsBeforeTheForwardedHeaderTransformer() {
        try (RunningApp on = RunningApp.start(ReactiveApp.class, RunningApp.FORWARDED_HEADERS);
                RunningApp off = RunningApp.start(
                        ReactiveApp.class, RunningApp.FORWARDED_HEADERS, "sortprop.request-headers.enabled=false")) {
            assertThat(on.get("/scheme", "X-Forwarded-Ssl: on, on").body()).isEqualTo("https");
            assertThat(off.get("/scheme", "X-Forwarded-Ssl: on, on").body()).isEqualTo("http");
            assertThat(on.get("/received", "X-Forwarded-Ssl: on").body()).containsIgnoringCase("X-Forwarded-Ssl: on");
        }
    }

    @Test
    void aPathThatForwardingHeadersChangeIsNotExcluded() {
        List<String> excluding =
                List.of(RunningApp.FORWARDED_HEADERS, "sortprop.request-headers.exclude-paths=/hooks/**");
        for (Class<?> type : List.of(ReactiveApp.class, OwnHandler.class)) {
            try (RunningApp forwarding = RunningApp.start(type, excluding)) {
                assertThat(forwarding
                                .get("/hooks/a", "X-Forwarded-Host: x", "X-Api-Key: 1", "X-Api-Key: 2")
                                .status())
                        .isEqualTo(200);
                for (String line : List.of(
                        "X-Forwarded-Host: x/lines?",
                        "X-Forwarded-Host: x/lines#",
                        "X-Forwarded-Proto: http://x/lines?",
                        "Forwarded: host=x/lines?",
                        "Forwarded: proto=\"http://x/lines?\"")) {
                    assertThat(forwarding
                                    .get("/hooks/a", line, "X-Api-Key: 1", "X-Api-Key: 2")
                                    .status())
                            .as(line)
                            .isEqualTo(400);
                }
            }
        }
    }

    /** The prefix takes the base path's place, so the app routes by {@code /hooks/lines}. */
    @Test
    void aForwardedPrefixCannotBorrowAnExclusion() {
        try (RunningApp forwarding = RunningApp.start(
                ReactiveApp.class,
                RunningApp.FORWARDED_HEADERS,
                "server.request.header.forwarded.use-prefix=true",
                "spring.webflux.base-path=/hooks",
                "sortprop.request-headers.exclude-paths=/lines")) {
            assertThat(forwarding
                            .get("/hooks/lines", "X-Api-Key: 1", "X-Api-Key: 2")
                            .status())
                    .isEqualTo(200);
            assertThat(forwarding
                            .get("/hooks/lines", "X-Forwarded-Prefix: /edge", "X-Api-Key: 1", "X-Api-Key: 2")
                            .body())
                    .contains("Contradicting");
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {OwnHandler.class, OwnHandlerClass.class, OwnManagedHandler.class})
    void anAppsOwnHttpHandlerIsCovered(Class<?> type) {
        try (RunningApp own = RunningApp.start(type)) {
            assertThat(own.get("/lines", "X-Api-Key: 1", "X-Api-Key: 2").body()).contains("Contradicting");
            assertThat(own.get("/lines", "X-Api-Key: 1", "X-Api-Key: 1").body()).containsOnlyOnce(": 1");
            assertThat(own.count()).isEqualTo(2);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anAppsOwnHttpHandlerStaysTheBeanThatItIs(boolean lazy) {
        try (RunningApp own = RunningApp.start(OwnManagedHandler.class, "spring.main.lazy-initialization=" + lazy)) {
            assertThat(own.get("/lines", "X-Api-Key: 1", "X-Api-Key: 2").status())
                    .isEqualTo(400);
            assertThat(own.context().getBean(HttpHandler.class)).isInstanceOfSatisfying(ManagedEcho.class, handler -> {
                assertThat(handler.isRunning()).isTrue();
                assertThat(handler.heardReady).isTrue();
            });
        }
    }

    @Test
    void bootsHttpHandlerStaysTheBeanThatItIs() {
        assertThat(app.context().getBean(HttpHandler.class)).isExactlyInstanceOf(HttpWebHandlerAdapter.class);
    }

    @Test
    void anAppsOwnDecoratorRunsAfterOursOnEachPort() {
        try (RunningApp decorated =
                RunningApp.start(Decorated.class, "management.server.port=0", "management.server.address=127.0.0.1")) {
            for (int port : List.of(decorated.port(), decorated.managementPort())) {
                assertThat(RawHttp.get(port, "/lines", "X-Request-Id: 1, 1").header("Decorator-Saw"))
                        .containsExactly("1");
                assertThat(RawHttp.get(port, "/lines", "X-Api-Key: 1", "X-Api-Key: 2")
                                .header("Decorator-Saw"))
                        .isEmpty();
            }
        }
    }

    @Test
    void anOrderIsWarnedAbout(CapturedOutput log) {
        assertThat(log).doesNotContain("request-headers.order");
        RunningApp.start(ReactiveApp.class, "sortprop.request-headers.order=0").close();
        assertThat(log).contains("sortprop.request-headers.order has no effect");
    }

    @Test
    void anExchangeKeepsItsReceivedLinesWhenTheConnectionServesTheNextRequest() throws IOException {
        try (RunningApp on = RunningApp.start(Remembering.class);
                RawConnection connection = on.connect()) {
            for (String sent : List.of("first", "other")) {
                connection.send("GET /keep", null, "X-B: " + sent);
                connection.read();
            }

            ServerWebExchange first =
                    on.context().getBean(Remembering.class).exchanges.get(0);
            assertThat(byName(ReactiveReceivedHeaders.of(first))).containsEntry("x-b", List.of("first"));
        }
    }

    @Import(ReactiveApp.class)
    @RestController
    static class Remembering {
        final List<ServerWebExchange> exchanges = new CopyOnWriteArrayList<>();
        final List<ReceivedReactiveRequest> requests = new CopyOnWriteArrayList<>();

        @RequestMapping("/keep")
        String keep(ServerWebExchange exchange) {
            exchanges.add(exchange);
            return "kept";
        }

        @RequestMapping("/remember")
        String remember(ServerHttpRequest request) {
            ReceivedReactiveRequest received = new ReceivedReactiveRequest(request);
            requests.add(received);
            return received.hooksDecision() == null ? "undecided" : "decided";
        }
    }

    @Import(ReactiveApp.class)
    static class Decorated {

        @Bean
        @Order(Ordered.HIGHEST_PRECEDENCE)
        HttpHandlerDecoratorFactory own() {
            return next -> (request, response) -> {
                response.getHeaders()
                        .set(
                                "Decorator-Saw",
                                String.valueOf(request.getHeaders().getFirst("X-Request-Id")));
                return next.handle(request, response);
            };
        }
    }

    @Import(ReactiveApp.class)
    static class OwnHandler {
        @Bean
        @SuppressWarnings("removal") // Spring 6 has no other constructor.
        HttpHandler httpHandler(DispatcherHandler routes) {
            return WebHttpHandlerBuilder.webHandler(routes)
                    .forwardedHeaderTransformer(new ForwardedHeaderTransformer())
                    .build();
        }
    }

    static class Echo implements HttpHandler {
        @Override
        public Mono<Void> handle(ServerHttpRequest request, ServerHttpResponse response) {
            return new ReactiveApp().lines(request, response);
        }
    }

    @Import({ReactiveApp.class, Echo.class})
    static class OwnHandlerClass {
        @Bean
        String needsItByItsClass(Echo handler) {
            return handler.toString();
        }
    }

    static final class ManagedEcho extends Echo implements SmartLifecycle {
        private volatile boolean running;
        private volatile boolean heardReady;

        private ManagedEcho() {}

        @EventListener(ApplicationReadyEvent.class)
        void onReady() {
            heardReady = true;
        }

        @Override
        public void start() {
            running = true;
        }

        @Override
        public void stop() {
            running = false;
        }

        @Override
        public boolean isRunning() {
            return running;
        }
    }

    @Import({ReactiveApp.class, ManagedEcho.class})
    static class OwnManagedHandler {}
}
