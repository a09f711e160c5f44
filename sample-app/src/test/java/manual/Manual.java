package manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The pages that users read. */
final class Manual {

    static final Path PROJECT = Path.of("..");
    static final Pattern FENCED = Pattern.compile("(?ms)^ *```(\\w*)\\n(.*?)^ *```$");

    private Manual() {}

    static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(PROJECT.resolve("README.md"), PROJECT.resolve("CHANGELOG.md")));
        try (Stream<Path> docs = Files.list(PROJECT.resolve("docs"))) {
            docs.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
        }
        return pages;
    }

    /** Those of every page, each page's in their order. */
    static List<Block> blocks() throws IOException {
        List<Block> blocks = new ArrayList<>();
        for (Path page : pages()) {
            String markdown = Files.readString(page);
            Matcher block = FENCED.matcher(markdown);
            while (block.find()) {
                List<String> before =
                        markdown.substring(0, block.start()).lines().toList();
                long section =
                        before.stream().filter(line -> line.startsWith("## ")).count();
                blocks.add(new Block(page, before.size() + 1, section, block.group(1), block.group(2)));
            }
        }
        return blocks;
    }

    static Stream<Block> blocks(String language) throws IOException {
        return blocks().stream().filter(block -> block.language().equals(language));
    }
}
