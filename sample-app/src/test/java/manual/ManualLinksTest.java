package manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualLinksTest {

    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:)([^)]*)\\)");

    record Link(Path page, String target) {}

    static List<Link> links() throws IOException {
        List<Path> pages = new ArrayList<>(Manual.pages());
        Stream.of("CONTRIBUTING.md", "testkit/README.md")
                .map(Manual.PROJECT::resolve)
                .forEach(pages::add);
        List<Link> links = new ArrayList<>();
        for (Path page : pages) {
            LOCAL_LINK.matcher(prose(page)).results().forEach(link -> links.add(new Link(page, link.group(1))));
        }
        return links;
    }

    @ParameterizedTest
    @MethodSource("links")
    void eachLinkLeadsToAFileAndItsHeading(Link link) throws IOException {
        String[] fileAndAnchor = link.target.split("#", 2);
        Path file = fileAndAnchor[0].isEmpty() ? link.page : link.page.resolveSibling(fileAndAnchor[0]);

        assertThat(file).as("%s", link).exists();
        if (fileAndAnchor.length == 2) {
            assertThat(anchors(file)).as("%s", link).contains(fileAndAnchor[1]);
        }
    }

    /** As GitHub makes them from the headings. */
    private static Stream<String> anchors(Path page) throws IOException {
        return prose(page)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\w -]", "")
                        .replace(' ', '-'));
    }

    private static String prose(Path page) throws IOException {
        return Manual.FENCED.matcher(Files.readString(page)).replaceAll("");
    }
}
