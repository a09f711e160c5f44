package io.github.sortprop.spring.reactive.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.sortprop.spring.support.RunningApp;
import io.github.sortprop.spring.support.Tls;
import io.netty.handler.ssl.util.InsecureTrustManagerFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.reactor.netty.NettyServerCustomizer;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import reactor.netty.http.Http3SslContextSpec;
import reactor.netty.http.HttpProtocol;
import reactor.netty.http.client.HttpClient;

/** Reactor Netty tells nobody of a new HTTP/3 stream, so no hook can join it. Only the newest Boot brings the codec. */
@ExtendWith(OutputCaptureExtension.class)
class Http3Test {
    @Test
    void theFilterDoesTheWorkAndTheLogSaysSo(@TempDir Path folder, CapturedOutput log) throws Exception {
        assumeTrue(RunningApp.SERVER.equals("Netty"));
        Tls tls = Tls.create(folder);

        try (RunningApp app = RunningApp.start(App.class, "test.key-store=" + tls.keyStore())) {
            assertThat(Client.get(app.port(), "1, 1")).containsIgnoringCase("X-Api-Key: 1\n");
            assertThat(Client.get(app.port(), "1", "2")).contains("Contradicting");
        }
        assertThat(log).contains("requests are normalized in the filter");
    }

    @Import(ReactiveApp.class)
    static class App {
        @Bean
        NettyServerCustomizer http3(@Value("${test.key-store}") String keyStore) throws Exception {
            Http3SslContextSpec spec = Http3SslContextSpec.forServer(new Tls(Path.of(keyStore)).keys(), null);
            return server -> server.protocol(HttpProtocol.HTTP3)
                    .secure(ssl -> ssl.sslContext(spec))
                    .http3Settings(limits -> limits.maxData(1 << 20)
                            .maxStreamDataBidirectionalRemote(1 << 20)
                            .maxStreamsBidirectional(10));
        }
    }

    /** A class of its own, so that the test loads without Netty. */
    private static final class Client {
        static String get(int port, String... keys) {
            Http3SslContextSpec spec = Http3SslContextSpec.forClient()
                    .configure(builder -> builder.trustManager(InsecureTrustManagerFactory.INSTANCE));
            return HttpClient.newConnection()
                    .protocol(HttpProtocol.HTTP3)
                    .secure(ssl -> ssl.sslContext(spec))
                    .http3Settings(limits -> limits.maxData(1 << 20).maxStreamDataBidirectionalLocal(1 << 20))
                    .headers(headers -> headers.add("X-Api-Key", List.of(keys)))
                    .get()
                    .uri("https://localhost:" + port + "/lines")
                    .responseSingle((response, body) -> body.asString())
                    .block(Duration.ofSeconds(30));
        }
    }
}
