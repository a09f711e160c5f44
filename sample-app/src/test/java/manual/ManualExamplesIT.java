package manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.spring.SortpropAutoConfiguration;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.ByteArrayResource;

/** Takes the examples from the manual's own pages, so that none can go stale. */
@ExtendWith(OutputCaptureExtension.class)
class ManualExamplesTest {

    private static final Pattern TOP_LEVEL_TYPE = Pattern.compile("(?m)^(?:public )?(?:class|record) (\\w+)");

    @TempDir
    Path classes;

    static Stream<Block> java() throws IOException {
        return Block.all().stream().filter(block -> block.language().equals("java"));
    }

    static Stream<Block> programs() throws IOException {
        return java().filter(block -> block.text().contains("void main("));
    }

    static Stream<Block> settings() throws IOException {
        return Block.all().stream()
                .filter(block -> block.language().equals("yaml") && block.text().contains("sortprop:"));
    }

    @ParameterizedTest
    @MethodSource("java")
    void eachJavaExampleCompilesAsItStands(Block example) throws IOException {
        compile(example);
    }

    @ParameterizedTest
    @MethodSource("programs")
    void eachProgramPrintsTheBlockAfterIt(Block program, CapturedOutput output) throws Exception {
        String name = compile(program);
        int before = output.getOut().length();

        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        }

        List<Block> blocks = Block.all();
        assertThat(output.getOut().substring(before))
                .isEqualToNormalizingNewlines(
                        blocks.get(blocks.indexOf(program) + 1).text());
    }

    @ParameterizedTest
    @MethodSource("settings")
    void anAppStartsWithEachExampleOfTheSettings(Block example) throws IOException {
        PropertySource<?> yaml = new YamlPropertySourceLoader()
                .load("example", new ByteArrayResource(example.text().getBytes(StandardCharsets.UTF_8)))
                .get(0);

        new WebApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(SortpropAutoConfiguration.class))
                .withInitializer(
                        app -> app.getEnvironment().getPropertySources().addFirst(yaml))
                .run(app -> assertThat(app).hasNotFailed());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "common/test/consumer/ServletExampleTest.java",
                "common/test/consumer/WebFluxExampleTest.java",
                "platform-library/src/main/java/com/acme/headers/AcmeHeaderRules.java"
            })
    void theManualShowsTheCodeThatTheConsumersRun(String file) throws IOException {
        String source = Files.readString(Block.PROJECT.resolve("consumers").resolve(file));

        assertThat(java()).anyMatch(example -> example.text().endsWith(source.substring(source.indexOf("import "))));
    }

    /** Returns the name of the example's class. */
    private String compile(Block example) throws IOException {
        Matcher type = TOP_LEVEL_TYPE.matcher(example.text());
        assertThat(type.find()).as("%s is a whole file", example).isTrue();
        Path source = Files.writeString(classes.resolve(type.group(1) + ".java"), example.text());
        String[] arguments = {"--release", "17", "-proc:none", "-Xlint:deprecation", "-Werror", source.toString()};
        ByteArrayOutputStream errors = new ByteArrayOutputStream();

        int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments);

        assertThat(status)
                .as("%s: %s", example, errors.toString(StandardCharsets.UTF_8))
                .isZero();
        return type.group(1);
    }
}
