package manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.sortprop.testkit.RawHttp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.test.util.TestSocketUtils;

/** Puts the real proxies before the sample, with the manual's lines. .ci/manual installs them. */
class ManualProxiesIT {

    @AutoClose
    private static final ExampleApp SAMPLE = ExampleApp.sample();

    @TempDir
    Path folder;

    @Test
    void nginxStripsWhatClientsSend() throws Exception {
        int port = TestSocketUtils.findAvailableTcpPort();
        Path config =
                Files.writeString(folder.resolve("nginx.conf"), """
                daemon off; pid nginx.pid; events {}
                http {
                  access_log off; client_body_temp_path .; proxy_temp_path .;
                  fastcgi_temp_path .; scgi_temp_path .; uwsgi_temp_path .;
                  server { listen 127.0.0.1:%d; location / { proxy_pass http://127.0.0.1:%d; %s } }
                }
                """.formatted(port, SAMPLE.port(), linesFor("nginx")));

        assertStrips(port, "nginx", "-e", "stderr", "-p", folder.toString(), "-c", config.toString());
    }

    @Test
    void haproxyStripsWhatClientsSend() throws Exception {
        int port = TestSocketUtils.findAvailableTcpPort();
        Path config = Files.writeString(
                folder.resolve("haproxy.cfg"), """
                defaults
                mode http
                timeout client 10s
                timeout connect 10s
                timeout server 10s
                frontend edge
                bind 127.0.0.1:%d
                default_backend app
                backend app
                server sample 127.0.0.1:%d
                %s""".formatted(port, SAMPLE.port(), linesFor("haproxy")));

        assertStrips(port, "haproxy", "-f", config.toString());
    }

    private static void assertStrips(int port, String... command) throws Exception {
        String[] forged = Stream.concat(
                        Stream.of("For", "Proto", "Host", "Port", "Ssl", "Prefix", "User")
                                .map(name -> "X-Forwarded-" + name + ": forged"),
                        Stream.of("Forwarded: for=forged"))
                .toArray(String[]::new);
        Process proxy = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            await().ignoreExceptions().until(() -> RawHttp.get(port, "/").status() == 200);

            assertThat(RawHttp.get(SAMPLE.port(), "/headers", forged).body()).contains("forged");
            assertThat(RawHttp.get(port, "/headers", forged).body())
                    .containsIgnoringCase("\"X-Forwarded-For\":[\"127.0.0.1\"]")
                    .doesNotContain("forged");
        } finally {
            proxy.destroy();
            proxy.waitFor();
        }
    }

    private static String linesFor(String proxy) throws IOException {
        return Manual.blocks(proxy).findFirst().orElseThrow().text();
    }
}
