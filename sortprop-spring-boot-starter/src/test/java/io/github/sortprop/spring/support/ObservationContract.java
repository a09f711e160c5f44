package io.github.sortprop.spring.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.sortprop.testkit.RawHttp;
import io.github.sortprop.testkit.RawResponse;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import io.micrometer.tracing.Span;
import io.micrometer.tracing.exporter.FinishedSpan;
import io.micrometer.tracing.exporter.SpanReporter;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/**
 * What a real tracer and the meter registry learn of a refusal, on both web stacks. The app has a {@link Recorder}, a
 * filter that tells it of each request, and a convention that adds the tag {@code team}.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@ExtendWith(OutputCaptureExtension.class)
public abstract class ObservationContract {

    private static final String CALLER = "00f067aa0ba902b7";
    private static final String OWN_400 = "Contradicting values in request header Authorization";

    private final AtomicInteger traces = new AtomicInteger();
    private final Class<?> type;
    private RunningApp app;

    protected ObservationContract(Class<?> type) {
        this.type = type;
    }

    @BeforeAll
    void start() {
        app = start(type, "management.server.port=0", "management.server.address=127.0.0.1");
    }

    protected static RunningApp start(Class<?> type, String... settings) {
        return RunningApp.start(
                type,
                Stream.concat(Stream.of("test.tracing=true"), Stream.of(settings))
                        .toList());
    }

    @AfterAll
    void stop() {
        app.close();
    }

    @Test
    void aRefusalIsOneSampleAndOneSpanInTheCallersTraceAndMeetsNoFilter() {
        Recorder recorder = app.context().getBean(Recorder.class);
        long samples = refusalSamples(app);
        int filtered = recorder.filtered.get();
        String trace = newTrace();

        assertThat(refuse(app.port(), "/lines?token=secret", trace).body()).contains(OWN_400);

        FinishedSpan span = onlySpan(app, trace);
        assertThat(span.getParentId()).isEqualTo(CALLER);
        assertThat(span.getKind()).isEqualTo(Span.Kind.SERVER);
        assertThat(span.getTags())
                .containsEntry("status", "400")
                .containsEntry("outcome", "CLIENT_ERROR")
                .containsEntry("http.url", "/lines")
                .containsEntry("team", "orders");
        await().until(() -> refusalSamples(app) > samples);
        assertThat(refusalSamples(app)).isEqualTo(samples + 1);
        assertThat(recorder.filtered).hasValue(filtered);
        assertThat(span.getName()
                        + span.getTags()
                        + span.getEvents()
                        + span.getError()
                        + app.context().getBean(MeterRegistry.class).getMeters().stream()
                                .map(meter -> meter.getId().toString())
                                .toList())
                .doesNotContain("secret");
    }

    /** Prometheus takes only one set of tag keys for a name. */
    @Test
    void aRefusalHasTheTagsOfAnyOtherRequest() {
        Recorder recorder = app.context().getBean(Recorder.class);
        int filtered = recorder.filtered.get();
        String passed = newTrace();
        String refused = newTrace();

        app.get("/lines", traceparent(passed), "X-A: 1", "X-A: 1");
        refuse(app.port(), "/lines", refused);

        assertThat(recorder.filtered).hasValue(filtered + 1);
        assertThat(onlySpan(app, refused).getTags().keySet())
                .hasSameElementsAs(onlySpan(app, passed).getTags().keySet());
    }

    @Test
    void theManagementPortObservesARefusalJustIfItObservesOtherRequests() {
        String passed = newTrace();
        String refused = newTrace();

        RawHttp.get(app.managementPort(), "/actuator", traceparent(passed));
        assertThat(refuse(app.managementPort(), "/actuator", refused).status()).isEqualTo(400);

        await().untilAsserted(() -> assertThat(spans(app, refused)).hasSameSizeAs(spans(app, passed)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"start", "stop"})
    void anObservationThatFailsChangesNoAnswer(String step, CapturedOutput log) {
        Recorder recorder = app.context().getBean(Recorder.class);
        recorder.failingStep = step;
        try {
            RawResponse response = refuse(app.port(), "/lines", newTrace());

            assertThat(response.status()).isEqualTo(400);
            assertThat(response.body()).containsOnlyOnce(OWN_400);
            await().untilAsserted(() -> assertThat(log).contains("The observation of a refusal failed"));
            assertThat(log).doesNotContain("secret");
        } finally {
            recorder.failingStep = "";
        }
    }

    /** The app's refusal handler acts as the last segment of the path says. */
    protected void assertOneSpanEach(Class<?> withHandler, Map<String, Integer> statuses) {
        try (RunningApp handled = start(withHandler)) {
            statuses.forEach((how, status) -> {
                String trace = newTrace();

                assertThat(refuse(handled.port(), "/hooks/" + how, trace).status())
                        .as(how)
                        .isEqualTo(status);

                assertThat(onlySpan(handled, trace).getTags())
                        .as(how)
                        .containsEntry("status", status.toString())
                        .containsEntry("exception", "none");
            });
        }
    }

    protected String newTrace() {
        return "4bf92f3577b34da6a3ce929d%08x".formatted(traces.incrementAndGet());
    }

    /** The proxy has doubled the trace's header too. */
    private static RawResponse refuse(int port, String path, String trace) {
        return RawHttp.get(
                port,
                path,
                "traceparent: 00-%1$s-%2$s-01, 00-%1$s-%2$s-01".formatted(trace, CALLER),
                "Authorization: Bearer secret-1",
                "Authorization: Bearer secret-2");
    }

    protected static String traceparent(String trace) {
        return "traceparent: 00-" + trace + "-" + CALLER + "-01";
    }

    /** A span may end after the client has its answer. */
    protected static FinishedSpan onlySpan(RunningApp app, String trace) {
        await().until(() -> !spans(app, trace).isEmpty());
        assertThat(spans(app, trace)).hasSize(1);
        return spans(app, trace).get(0);
    }

    private static List<FinishedSpan> spans(RunningApp app, String trace) {
        return app.context().getBean(Recorder.class).spans.stream()
                .filter(span -> span.getTraceId().equals(trace))
                .toList();
    }

    private static long refusalSamples(RunningApp app) {
        return app
                .context()
                .getBean(MeterRegistry.class)
                .find("http.server.requests")
                .tags("status", "400", "team", "orders", "method", "GET")
                .timers()
                .stream()
                .mapToLong(Timer::count)
                .sum();
    }

    /** An exporter that keeps spans in memory, and a handler that fails on demand with a header value in its message. */
    public static class Recorder implements SpanReporter, ObservationHandler<Observation.Context> {

        public final AtomicInteger filtered = new AtomicInteger();
        private final Queue<FinishedSpan> spans = new ConcurrentLinkedQueue<>();
        private volatile String failingStep = "";

        @Override
        public void report(FinishedSpan span) {
            spans.add(span);
        }

        @Override
        public void close() {}

        @Override
        public void onStart(Observation.Context context) {
            failIn("start");
        }

        @Override
        public void onStop(Observation.Context context) {
            failIn("stop");
        }

        @Override
        public boolean supportsContext(Observation.Context context) {
            return !failingStep.isEmpty();
        }

        private void failIn(String step) {
            if (failingStep.equals(step)) {
                throw new IllegalStateException("secret-1");
            }
        }
    }
}
