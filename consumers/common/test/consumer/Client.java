package consumer;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** Starts an app on a free loopback port, and talks to it. The JDK's client sends each value as a line of its own. */
record Client(ConfigurableApplicationContext app) implements AutoCloseable {

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static Client start(Class<?> type, String... args) {
        SpringApplication application = new SpringApplication(type);
        // An AOT run finds its generated code by the main class.
        application.setMainApplicationClass(type);
        return new Client(application.run(
                Stream.concat(Stream.of("--server.port=0", "--server.address=127.0.0.1"), Stream.of(args))
                        .toArray(String[]::new)));
    }

    String url() {
        return "http://127.0.0.1:" + app.getEnvironment().getProperty("local.server.port");
    }

    HttpResponse<String> get(String path, String... namesAndValues) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(URI.create(url() + path)).headers(namesAndValues));
    }

    HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    @Override
    public void close() {
        app.close();
    }
}
