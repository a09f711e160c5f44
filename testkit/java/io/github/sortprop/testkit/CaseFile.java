package io.github.sortprop.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** One configuration, as {@code key=value} settings, and the cases that run under it. */
public record CaseFile(List<String> settings, List<HeaderCase> cases) {

    public static CaseFile read(String name) {
        CaseFile file = new CaseFile(new ArrayList<>(), new ArrayList<>());
        try (InputStream in = CaseFile.class.getResourceAsStream("/cases/" + name + ".txt")) {
            new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .forEach(file::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file;
    }

    private void add(String line) {
        String rest = line.substring(line.indexOf(' ') + 1);
        switch (line.substring(0, line.indexOf(' '))) {
            case "set" -> settings.add(rest);
            case "==" -> cases.add(new HeaderCase(rest, new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
            case ">" -> current().sent().add(HeaderCase.line(rest));
            case "<" -> current().expected().add(HeaderCase.line(rest));
            case "=" -> current().expected().addAll(current().sent());
            case "!" -> current().refused().add(rest);
            default -> throw new IllegalArgumentException("Not a line of a case file: " + line);
        }
    }

    private HeaderCase current() {
        return cases.get(cases.size() - 1);
    }
}
