package io.github.sortprop.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class BuiltInTableTest {

    @Test
    void theManualListsTheSameRows() throws IOException {
        String[] sections = Files.readString(Path.of("../docs/header-table.md")).split("## Responses", 2);
        assertThat(documented(sections[0])).isEqualTo(rendered(BuiltInTable.REQUESTS));
        assertThat(documented(sections[1])).isEqualTo(rendered(BuiltInTable.RESPONSES));
    }

    @Test
    void noNameHasTwoRows() {
        for (BuiltInTable table : List.of(BuiltInTable.REQUESTS, BuiltInTable.RESPONSES)) {
            assertThat(table.rows())
                    .extracting(row -> row.pattern().lowerCase())
                    .doesNotHaveDuplicates();
        }
    }

    private static List<String> documented(String section) {
        return section.lines().filter(line -> line.startsWith("| `")).toList();
    }

    private static List<String> rendered(BuiltInTable table) {
        return table.rows().stream()
                .map(row -> "| `%s` | %s | %s | %s |"
                        .formatted(
                                row.pattern().spelling(),
                                row.policy() == null ? "keep" : word(row.policy()),
                                word(row.syntax()),
                                row.source()))
                .toList();
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
