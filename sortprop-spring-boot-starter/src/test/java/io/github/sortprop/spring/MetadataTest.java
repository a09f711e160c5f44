package io.github.sortprop.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.sortprop.spring.internal.settings.SettingKeys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;

class MetadataTest {

    private static final List<JsonNode> PROPERTIES = new ArrayList<>();

    @BeforeAll
    static void read() throws IOException {
        new ObjectMapper()
                .readTree(Path.of("target/classes/META-INF/spring-configuration-metadata.json")
                        .toFile())
                .get("properties")
                .forEach(PROPERTIES::add);
        // Boot describes the endpoint's own keys.
        PROPERTIES.removeIf(property -> property.get("name").asText().startsWith("management.endpoint.sortprop."));
    }

    @Test
    void theCheckForUnknownKeysKnowsJustTheseProperties() {
        assertThat(PROPERTIES)
                .map(property -> property.get("name").asText())
                .containsExactlyInAnyOrderElementsOf(
                        SettingKeys.all().map(Object::toString).toList());
    }

    @Test
    void eachHasADescriptionAndADefault() {
        assertThat(PROPERTIES).isNotEmpty().allSatisfy(property -> {
            String description = property.path("description").asText();
            assertThat(description).endsWith(".");
            assertThat(property.has("defaultValue") || description.contains("When unset"))
                    .isTrue();
        });
    }

    @Test
    void eachHasARowWithItsDefaultInTheManual() throws IOException {
        List<String> rows = Files.readAllLines(Path.of("../docs/settings.md"));
        assertThat(PROPERTIES).isNotEmpty().allSatisfy(property -> {
            JsonNode value = property.get("defaultValue");
            String shown = value == null ? "unset" : value.isArray() ? "empty" : "`" + value.asText() + "`";
            assertThat(rows)
                    .anyMatch(row -> row.startsWith("| `" + property.get("name").asText() + "` | " + shown + " |"));
        });
    }

    /** With it, Boot passes over the other stack's auto-configuration without reading its class. */
    @Test
    void bootCanTellEachAutoConfigurationsConditionsFromTheMetadata() throws IOException {
        Properties metadata = PropertiesLoaderUtils.loadProperties(
                new FileSystemResource("target/classes/META-INF/spring-autoconfigure-metadata.properties"));

        assertThat(metadata)
                .containsKey("io.github.sortprop.spring.SortpropAutoConfiguration")
                .containsEntry(
                        "io.github.sortprop.spring.servlet.SortpropServletAutoConfiguration.ConditionalOnWebApplication",
                        "SERVLET")
                .containsEntry(
                        "io.github.sortprop.spring.reactive.SortpropReactiveAutoConfiguration.ConditionalOnWebApplication",
                        "REACTIVE");
    }
}
