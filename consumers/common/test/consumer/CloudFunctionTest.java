package consumer;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpRequest;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.test.util.ReflectionTestUtils;

/** Spring Cloud Function, and so Stream, picks an app's function by itself only if it finds no other bean of that kind. */
class CloudFunctionTest {
    private static final String TEST_BINDER =
            "--spring.main.sources=org.springframework.cloud.stream.binder.test.TestChannelBinderConfiguration";

    private static final BlockingQueue<String> RECEIVED = new LinkedBlockingQueue<>();

    @EnableAutoConfiguration
    static class Listening {
        @Bean
        Consumer<String> orders() {
            return RECEIVED::add;
        }
    }

    /** Without Stream, which adds a function of its own. */
    @EnableAutoConfiguration(excludeName = "org.springframework.cloud.stream.function.FunctionConfiguration")
    static class Answering {
        @Bean
        Function<String, String> shout() {
            return text -> text.toUpperCase(Locale.ROOT);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"absent", "enforce", "report"})
    void streamBindsTheOnlyConsumer(String mode) throws Exception {
        try (Client client = Client.start(Listening.class, TEST_BINDER, setting(mode))) {
            // By name, since the project that lints this class has no Spring Cloud.
            ReflectionTestUtils.invokeMethod(client.app().getBean("streamBridgeUtils"), "send", "orders-in-0", mode);

            assertThat(RECEIVED.poll(10, TimeUnit.SECONDS)).isEqualTo(mode);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"absent", "enforce", "report"})
    void theOnlyFunctionAnswersAtTheRoot(String mode) throws Exception {
        try (Client client = Client.start(Answering.class, TEST_BINDER, setting(mode))) {
            HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(client.url() + "/"))
                    .header("Content-Type", "text/plain")
                    .POST(HttpRequest.BodyPublishers.ofString("hi"));

            assertThat(client.send(request).body()).isEqualTo("HI");
            assertThat(client.send(request.headers("X-Api-Key", "a", "X-Api-Key", "b"))
                            .statusCode())
                    .isEqualTo(mode.equals("enforce") ? 400 : 200);
        }
    }

    /** The app without sortprop shows that the expectation is Spring Cloud's own. */
    private static String setting(String mode) {
        return mode.equals("absent")
                ? "--spring.autoconfigure.exclude=io.github.sortprop.spring.SortpropAutoConfiguration"
                : "--sortprop.request-headers.mode=" + mode;
    }
}
