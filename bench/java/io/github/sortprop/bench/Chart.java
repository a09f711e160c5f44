package io.github.sortprop.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Draws the speed-ups in a Markdown file of results as SVG. Takes that file and the one to write. */
public final class Chart {

    private static final int LABEL_WIDTH = 190;
    private static final int PANEL_WIDTH = 340;
    private static final int ROW_HEIGHT = 21;
    private static final int TOP = 62;

    private record Bar(String shape, double speedUp) {}

    private Chart() {}

    public static void main(String[] args) throws IOException {
        Locale.setDefault(Locale.ROOT);
        List<String> lines = Files.readAllLines(Path.of(args[0]));
        List<Bar> map = bars(lines, "MAP");
        List<Bar> sort = bars(lines, "SORT");
        if (map.isEmpty()
                || !map.stream()
                        .map(Bar::shape)
                        .toList()
                        .equals(sort.stream().map(Bar::shape).toList())) {
            throw new IllegalArgumentException(args[0] + " lacks the MAP and SORT tables of one whole run");
        }
        double longest = Stream.concat(map.stream(), sort.stream())
                .mapToDouble(Bar::speedUp)
                .max()
                .orElseThrow();

        StringBuilder svg =
                new StringBuilder("""
                <svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" font-family="sans-serif" font-size="12">
                <rect width="100%%" height="100%%" fill="white"/>
                <text x="12" y="22" font-size="14">Times as fast as the best peer of each shape. The line marks equal speed.</text>
                """.formatted(LABEL_WIDTH + 2 * PANEL_WIDTH, TOP + map.size() * ROW_HEIGHT + 10));
        for (int row = 0; row < map.size(); row++) {
            svg.append("<text x=\"%d\" y=\"%d\" text-anchor=\"end\">%s</text>\n"
                    .formatted(
                            LABEL_WIDTH - 10,
                            TOP + row * ROW_HEIGHT + 13,
                            map.get(row).shape()));
        }
        double scale = (PANEL_WIDTH - 60) / longest;
        panel(svg, "MAP", map, LABEL_WIDTH, scale);
        panel(svg, "SORT", sort, LABEL_WIDTH + PANEL_WIDTH, scale);
        Files.writeString(Path.of(args[1]), svg.append("</svg>\n"));
    }

    private static List<Bar> bars(List<String> lines, String strategy) {
        return lines.stream()
                .dropWhile(line -> !line.endsWith(" " + strategy + " against its peers"))
                .takeWhile(line -> !line.startsWith("Geometric mean"))
                .filter(line -> line.matches("\\| [a-z].*"))
                .map(line -> line.split("\\|", -1))
                .map(cells -> new Bar(cells[1].strip(), Double.parseDouble(cells[2].replace("x", ""))))
                .toList();
    }

    private static void panel(StringBuilder svg, String title, List<Bar> bars, int left, double scale) {
        svg.append("<text x=\"%d\" y=\"%d\" font-weight=\"bold\">%s</text>\n".formatted(left, TOP - 10, title));
        for (int row = 0; row < bars.size(); row++) {
            double speedUp = bars.get(row).speedUp();
            int top = TOP + row * ROW_HEIGHT;
            svg.append("<rect x=\"%d\" y=\"%d\" width=\"%.1f\" height=\"16\" fill=\"%s\"/>"
                    .formatted(left, top, speedUp * scale, speedUp < 1 ? "#e0994a" : "#5b9bd5"));
            svg.append("<text x=\"%.1f\" y=\"%d\">%.2f</text>\n"
                    .formatted(left + Math.max(1, speedUp) * scale + 5, top + 13, speedUp));
        }
        svg.append("<path d=\"M%.1f %dv%d\" stroke=\"#222\"/>\n"
                .formatted(left + scale, TOP - 4, bars.size() * ROW_HEIGHT + 4));
    }
}
