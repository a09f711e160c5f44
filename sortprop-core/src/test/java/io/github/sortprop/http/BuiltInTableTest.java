package io.github.sortprop.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class BuiltInTableTest {
    private static final Path MANUAL = Path.of("../docs/header-table.md");

    @Test
    void theManualIsWrittenFromTheTable() throws IOException {
        String page = """
                # The built-in header table

                <!-- Written from BuiltInTable by: mvn -pl sortprop-core test -Dtest=BuiltInTableTest -Dwrite.docs -->

                To see what sortprop does with a standard header, find its row. For example, `Authorization` has the policy `reject`,
                so two different tokens get a 400, and its syntax finds them even if a proxy has joined them on one line.

                [The exact rules](headers.md#the-exact-rules) explain those two columns. Your own rules override any row
                but the fixed ones.

                ## Requests
                %s
                ## Responses
                %s""".formatted(markdown(BuiltInTable.REQUESTS), markdown(BuiltInTable.RESPONSES));
        if (System.getProperty("write.docs") != null) {
            Files.writeString(MANUAL, page);
        }

        assertThat(MANUAL).as("stale; run this test with -Dwrite.docs").hasContent(page);
    }

    @Test
    void noNameHasTwoRows() {
        for (BuiltInTable table : List.of(BuiltInTable.REQUESTS, BuiltInTable.RESPONSES)) {
            assertThat(table.rows())
                    .extracting(row -> row.pattern().lowerCase())
                    .doesNotHaveDuplicates();
        }
    }

    private static String markdown(BuiltInTable table) {
        return table.text()
                .lines()
                .filter(line -> !line.isEmpty())
                .map(line -> line.startsWith("# ")
                        ? "\n" + line.substring(2)
                                + "\n\n| Header | Policy | Syntax | Defined by |\n|---|---|---|---|\n"
                        : "| `%s` | %s | %s | %s |\n".formatted((Object[]) line.split(" +", 4)))
                .collect(Collectors.joining());
    }
}
