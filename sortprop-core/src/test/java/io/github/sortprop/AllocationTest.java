package io.github.sortprop;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.testkit.Allocation;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AllocationTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void whatOnlyOneRunAllocatesDoesNotCount(int costlyRun) {
        AtomicInteger runs = new AtomicInteger();
        AtomicReference<byte[]> escaped = new AtomicReference<>();

        long bytes = Allocation.bytesOf(() -> escaped.set(new byte[runs.incrementAndGet() == costlyRun ? 9000 : 1000]));

        assertThat(bytes).isBetween(1000L, 1100L);
    }
}
