package io.github.sortprop.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManualExamplesTest {

    @ParameterizedTest
    @ValueSource(strings = {"ServletExampleTest", "WebFluxExampleTest"})
    void eachExampleIsTheTestThatTheConsumersRun(String name) throws IOException {
        String source = Files.readString(Path.of("../consumers/common/test/consumer", name + ".java"));

        assertThat(Files.readString(Path.of("../docs/testing.md")))
                .contains(source.substring(source.indexOf("@SpringBootTest")));
    }

    @Test
    void theFleetsExampleIsTheLibraryThatTheConsumersRun() throws IOException {
        String source = Files.readString(
                Path.of("../consumers/platform-library/src/main/java/com/acme/headers/AcmeHeaderRules.java"));

        assertThat(Files.readString(Path.of("../docs/fleet.md"))).contains(source);
    }
}
