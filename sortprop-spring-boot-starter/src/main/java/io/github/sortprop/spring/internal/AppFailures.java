package io.github.sortprop.spring.internal;

import io.github.sortprop.http.HeaderLines;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Logs what an app's listener or handler threw. Parsers quote their input, so a message may hold a header value. */
public final class AppFailures {

    private static final int MIN_TELLING_LENGTH = 4;

    private AppFailures() {}

    public static void log(String message, Throwable failure, HeaderLines received) {
        List<String> words = received.groupedByName().stream()
                .flatMap(line -> Stream.of(StringUtils.tokenizeToStringArray(line.value(), " \t,;=\"")))
                .filter(word -> word.length() >= MIN_TELLING_LENGTH)
                .distinct()
                .toList();
        Logs.LOG.warn(message, withheld(failure, words, Collections.newSetFromMap(new IdentityHashMap<>())));
    }

    /** The same chain of causes and stacks, less each message that has one of the words. */
    private static Throwable withheld(Throwable failure, List<String> words, Set<Throwable> seen) {
        seen.add(failure);
        Throwable cause = failure.getCause();
        String text = failure.toString();
        Throwable copy = new Thrown(
                words.stream().anyMatch(String.valueOf(failure.getMessage())::contains)
                        ? failure.getClass().getName() + " (its message may hold a header value)"
                        : text,
                cause == null || seen.contains(cause) ? null : withheld(cause, words, seen));
        copy.setStackTrace(failure.getStackTrace());
        return copy;
    }

    private static final class Thrown extends RuntimeException {

        private static final long serialVersionUID = 1L;

        Thrown(String message, @Nullable Throwable cause) {
            super(message, cause);
        }
    }
}
