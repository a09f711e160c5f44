package io.github.sortprop.spring.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A browser's request behind a proxy. */
enum Traffic {
    CLEAN,
    /** With a second copy of the token and of the request id, and a scheme that is joined with its copy. */
    REPEATS;

    String request(Path root) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(root.resolve("bench/browser-headers.txt")));
        if (this == REPEATS) {
            lines.replaceAll(line -> line.replace("Proto: https", "Proto: https, https"));
            lines.addAll(lines.stream()
                    .filter(line -> line.matches("(Authorization|X-Request-Id):.*"))
                    .toList());
        }
        return "GET / HTTP/1.1\r\n" + String.join("\r\n", lines) + "\r\n\r\n";
    }
}
