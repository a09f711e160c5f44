package io.github.sortprop.spring.internal.decision;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.Property;
import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.testkit.Allocation;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class RelayedFramingTest {

    /** The relayed service decides how many lines there are. */
    @Test
    void tenTimesTheLinesCostAboutTenTimesTheBytes() {
        assertThat(bytesFor(5_000)).isLessThan(20 * bytesFor(500));
    }

    private static long bytesFor(int copies) {
        HeaderLines lines = HeaderLines.of(Collections.nCopies(copies, new Property("Transfer-Encoding", "chunked")));
        return Allocation.bytesOf(
                () -> assertThat(RelayedFraming.in(lines, false).codings()).containsExactly("chunked"));
    }
}
