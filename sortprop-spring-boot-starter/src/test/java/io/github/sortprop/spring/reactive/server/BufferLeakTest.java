package io.github.sortprop.spring.reactive.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.sortprop.spring.support.RunningApp;
import io.github.sortprop.testkit.RawHttp;
import io.netty.buffer.ByteBufAllocator;
import io.netty.util.ResourceLeakDetector;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class BufferLeakTest {

    @Test
    void refusalsLeakNoBuffer(CapturedOutput log) throws Exception {
        assumeTrue(RunningApp.SERVER.equals("Netty"));
        ResourceLeakDetector.Level before = ResourceLeakDetector.getLevel();
        ResourceLeakDetector.setLevel(ResourceLeakDetector.Level.PARANOID);
        try (RunningApp app = RunningApp.start(ReactiveApp.class)) {
            refuseLargeBodies(app);
            collectLeaks();
            assertThat(log).doesNotContain("LEAK:");

            // Shows that the detector would have noticed.
            ByteBufAllocator.DEFAULT.buffer();
            collectLeaks();
            assertThat(log).contains("LEAK:");
        } finally {
            ResourceLeakDetector.setLevel(before);
        }
    }

    private static void refuseLargeBodies(RunningApp app) throws IOException {
        try (RawHttp http = new RawHttp(app.port())) {
            for (int i = 0; i < 30; i++) {
                http.send("POST /lines", new byte[200_000], "X-Api-Key: 1", "X-Api-Key: 2");
                assertThat(http.read().status()).isEqualTo(400);
            }
        }
    }

    /** Netty reports a leak at the first allocation after the buffer was collected. */
    private static void collectLeaks() throws InterruptedException {
        for (int i = 0; i < 5; i++) {
            System.gc();
            Thread.sleep(50);
            ByteBufAllocator.DEFAULT.buffer().release();
        }
    }
}
