package io.github.sortprop.spring.internal.decision;

import io.github.sortprop.http.HeaderLines;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.springframework.http.server.PathContainer;
import org.springframework.http.server.RequestPath;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;
import org.springframework.web.util.pattern.PatternParseException;

/** The paths to leave alone. In any doubt a path is not excluded, since an exclusion switches off the checks. */
public final class ExcludedPaths {

    // Also behind a decoded slash or backslash, which some servers take for a separator.
    private static final Pattern DOT_SEGMENT = Pattern.compile("(^|[/\\\\])\\.\\.?($|[/\\\\;])");

    /** WebFlux routes by a URI that it rebuilds from these as text, so a delimiter in one can move the path. */
    private static final Pattern PART_OF_URI = Pattern.compile("(?i)Host|Forwarded|X-Forwarded-(Host|Proto|Port)");

    private static final Pattern DELIMITER = Pattern.compile("[/?#]");

    private final List<PathPattern> patterns = new ArrayList<>();

    /** Adds a pattern at start-up, or throws an {@link IllegalArgumentException} that gives the fix. */
    public void add(String pattern) {
        try {
            patterns.add(PathPatternParser.defaultInstance.parse(
                    PathPatternParser.defaultInstance.initFullPathPattern(pattern)));
        } catch (IllegalArgumentException e) {
            String cause = e instanceof PatternParseException ? e.getMessage() : "It cannot be read";
            throw new IllegalArgumentException(cause + ". Write a Spring path pattern such as /webhooks/**.", e);
        }
    }

    boolean contains(RequestHead request, String contextPath) {
        if (patterns.isEmpty()) {
            return false;
        }
        try {
            RequestPath path = RequestPath.parse(Sender.pathOf(request.target()), contextPath);
            return patterns.stream().anyMatch(pattern -> pattern.matches(path.pathWithinApplication()))
                    && path.elements().stream().noneMatch(ExcludedPaths::hasDotSegment)
                    && !mayMovePath(request.lines());
        } catch (IllegalArgumentException unparsable) {
            return false;
        }
    }

    private static boolean hasDotSegment(PathContainer.Element element) {
        return element instanceof PathContainer.PathSegment segment
                && DOT_SEGMENT.matcher(segment.valueToMatch()).find();
    }

    private static boolean mayMovePath(HeaderLines lines) {
        return IntStream.range(0, lines.size())
                .anyMatch(line -> PART_OF_URI.matcher(lines.name(line)).matches()
                        && DELIMITER.matcher(lines.value(line)).find());
    }
}
