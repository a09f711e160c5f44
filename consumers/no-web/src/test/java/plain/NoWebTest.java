package plain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.github.sortprop.PropertyDeduplicator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.ClassUtils;

class NoWebTest {

    @EnableAutoConfiguration
    static class App {}

    @Test
    void theBeanWorksEvenWithWebSettingsLeftIn() {
        assertFalse(ClassUtils.isPresent("org.springframework.http.HttpHeaders", null));
        try (ConfigurableApplicationContext context = SpringApplication.run(
                App.class, "--sortprop.strategy=map", "--sortprop.request-headers.exclude-paths=/a")) {
            assertEquals(
                    List.of("b", "a"),
                    context.getBean(PropertyDeduplicator.class).uniqueBy(List.of("b", "a", "b"), text -> text));
        }
    }

    @Test
    void theStarterBringsOnlyTheCoreBeyondBootsOwnStarter() throws IOException {
        Set<String> expected = artifacts("target/baseline.txt");
        expected.addAll(List.of("io.github.sortprop:sortprop-core", "io.github.sortprop:sortprop-spring-boot-starter"));
        assertEquals(expected, artifacts("target/ours.txt"));
    }

    private static Set<String> artifacts(String file) throws IOException {
        Set<String> artifacts = new TreeSet<>();
        for (String line : Files.readAllLines(Path.of(file))) {
            if (line.contains(":jar:")) {
                artifacts.add(line.substring(0, line.indexOf(":jar:")).strip());
            }
        }
        return artifacts;
    }
}
