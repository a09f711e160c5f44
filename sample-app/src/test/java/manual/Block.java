package manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A fenced block of the manual. */
record Block(Path page, long line, String language, String text) {

    static final Path PROJECT = Path.of("../..");

    private static final Pattern FENCED = Pattern.compile("(?ms)^ *```(\\w*)\\n(.*?)^ *```$");

    /** Those of every page, each page's in their order. */
    static List<Block> all() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(PROJECT.resolve("README.md"), PROJECT.resolve("CHANGELOG.md")));
        try (Stream<Path> docs = Files.list(PROJECT.resolve("docs"))) {
            docs.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
        }
        List<Block> blocks = new ArrayList<>();
        for (Path page : pages) {
            String markdown = Files.readString(page);
            Matcher block = FENCED.matcher(markdown);
            while (block.find()) {
                long line = markdown.substring(0, block.start()).lines().count() + 1;
                blocks.add(new Block(page, line, block.group(1), block.group(2)));
            }
        }
        return blocks;
    }

    @Override
    public String toString() {
        return page.getFileName() + ":" + line;
    }
}
