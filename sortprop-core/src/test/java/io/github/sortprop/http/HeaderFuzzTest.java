package io.github.sortprop.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.List;

/** Replays the inputs kept under {@code HeaderFuzzTestInputs}; the {@code fuzz} profile searches for new ones. */
class HeaderFuzzTest {

    @FuzzTest(maxDuration = "5m")
    void splitters(byte[] line) {
        HeaderLaws.splittersMatchTheirOracles(new String(line, ISO_8859_1));
    }

    @FuzzTest(maxDuration = "6m")
    void normalizer(byte[] lines) {
        for (String name : HeaderLaws.NAMES) {
            HeaderLaws.normalizingHoldsItsLaws(name, List.of(new String(lines, ISO_8859_1).split("\n", -1)));
        }
    }
}
