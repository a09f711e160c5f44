package io.github.sortprop.http;

import java.util.List;

/** What counts as {@link HeaderOutcome#SUSPECTED} among the lines that a rule has left. */
enum Suspicion {
    NONE,
    /** Equal values, on lines or joined. That includes {@code 5,5}, which no syntax but {@code comma} dares to split. */
    COPIES,
    /** Any comma, since the user wants one value and a proxy may have joined two. */
    COMMA;

    boolean fallsOn(List<String> lines) {
        return switch (this) {
            case NONE -> false;
            case COPIES -> ValueNormalizer.areCopies(ValueNormalizer.split(lines, RepeatedCopies::splitNumbersToo));
            case COMMA -> lines.stream().anyMatch(line -> line.contains(","));
        };
    }
}
