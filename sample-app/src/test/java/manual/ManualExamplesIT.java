package manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** Takes the examples from the manual's own pages, so that none can go stale. It needs curl, so .ci/manual runs it. */
@ExtendWith(OutputCaptureExtension.class)
class ManualExamplesIT {

    private static final Pattern TOP_LEVEL_TYPE = Pattern.compile("(?m)^(?:public )?(?:class|record) (\\w+)");
    private static final Pattern PACKAGE = Pattern.compile("package (.*);");

    @TempDir
    Path folder;

    @AutoClose
    URLClassLoader loader;

    @BeforeEach
    void openLoader() throws IOException {
        loader = new URLClassLoader(new URL[] {folder.toUri().toURL()});
    }

    static Stream<Block> java() throws IOException {
        return Manual.blocks("java");
    }

    static Stream<Block> programs() throws IOException {
        return java().filter(block -> block.text().matches("(?s).*void (main|run)\\(.*"));
    }

    static Stream<Block> settings() throws IOException {
        return Manual.blocks("yaml");
    }

    static Stream<Block> consoles() throws IOException {
        return Manual.blocks("console");
    }

    @ParameterizedTest
    @MethodSource("java")
    void eachJavaExampleCompilesAsItStands(Block example) throws Exception {
        compile(example);
    }

    @ParameterizedTest
    @MethodSource("programs")
    void eachProgramPrintsTheBlockAfterIt(Block program, CapturedOutput output) throws Exception {
        Class<?> type = compile(program);
        int before = output.getOut().length();

        if (program.text().contains("void main(")) {
            type.getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } else {
            ExampleApp.of(List.of(type), "", folder).close();
        }

        List<Block> blocks = Manual.blocks();
        assertThat(output.getOut().substring(before).lines())
                .containsSequence(
                        blocks.get(blocks.indexOf(program) + 1).text().lines().toList());
    }

    @ParameterizedTest
    @MethodSource("settings")
    void anAppStartsWithEachExampleOfTheSettings(Block example, CapturedOutput output) throws IOException {
        int before = output.getOut().length();

        ExampleApp.sample(example.text(), folder).close();

        assertThat(output.getOut().substring(before)).doesNotContain("has no effect");
    }

    @ParameterizedTest
    @MethodSource("consoles")
    void eachCommandGetsTheAnswerBelowIt(Block console) throws Exception {
        try (ExampleApp app = appFor(console)) {
            for (String exchange : console.text().substring("$ ".length()).split("(?m)^\\$ ", -1)) {
                String[] commandAndAnswer = exchange.strip().split("\n", 2);
                String command = commandAndAnswer[0].replace("localhost:8080", "localhost:" + app.port());
                Process shell = new ProcessBuilder("bash", "-c", command).start();

                assertThat(new String(shell.getInputStream().readAllBytes(), UTF_8).strip())
                        .as(command)
                        .matches(Stream.of(commandAndAnswer[1].split("…", -1))
                                .map(Pattern::quote)
                                .collect(joining(".*")));
            }
        }
    }

    @Test
    void theDependencyIsTheSamples() throws IOException {
        String pom = Files.readString(Path.of("pom.xml"));
        String version = pom.replaceFirst("(?s).*?<version>(.*?)<.*", "$1");

        assertThat(Manual.blocks("xml"))
                .singleElement()
                .satisfies(block -> assertThat(pom.replace("${project.version}", version))
                        .containsIgnoringWhitespaces(block.text()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "common/test/consumer/RepeatsTest.java",
                "platform-library/src/main/java/com/acme/headers/AcmeHeaderRules.java"
            })
    void theManualShowsTheCodeThatTheConsumersRun(String file) throws IOException {
        String source = Files.readString(Manual.PROJECT.resolve("consumers").resolve(file));

        assertThat(java()).anyMatch(example -> example.text().endsWith(source.substring(source.indexOf("import "))));
    }

    /** The scripts under .ci run the README's one block of commands. */
    @Test
    void noKindOfExampleGoesUnchecked() throws IOException {
        assertThat(Manual.blocks())
                .map(Block::language)
                .isSubsetOf("java", "text", "yaml", "console", "xml", "nginx", "haproxy", "sh")
                .containsOnlyOnce("sh");
    }

    private ExampleApp appFor(Block console) throws Exception {
        String yaml = settings().filter(console::isInSectionOf).map(Block::text).collect(joining());
        List<Class<?>> classes = new ArrayList<>();
        for (Block example : java().toList()) {
            if (example.isInSectionOf(console) || example.opensPageOf(console)) {
                classes.add(compile(example));
            }
        }
        if (!classes.isEmpty()) {
            return ExampleApp.of(classes, yaml, folder);
        }
        // The README's opening has no settings, and shows the sample as it comes.
        return yaml.isEmpty() ? ExampleApp.sample() : ExampleApp.sample(yaml, folder);
    }

    private Class<?> compile(Block example) throws Exception {
        Matcher type = TOP_LEVEL_TYPE.matcher(example.text());
        assertThat(type.find()).as("%s is a whole file", example).isTrue();
        Path source = Files.writeString(folder.resolve(type.group(1) + ".java"), example.text());
        List<String> arguments = new ArrayList<>(List.of("-d", folder.toString(), source.toString()));
        arguments.addAll(List.of("--release", "17", "-parameters", "-proc:none", "-Xlint:deprecation", "-Werror"));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();

        int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments.toArray(String[]::new));

        assertThat(status).as("%s: %s", example, errors.toString(UTF_8)).isZero();
        Matcher inPackage = PACKAGE.matcher(example.text());
        return loader.loadClass((inPackage.lookingAt() ? inPackage.group(1) + "." : "") + type.group(1));
    }
}
