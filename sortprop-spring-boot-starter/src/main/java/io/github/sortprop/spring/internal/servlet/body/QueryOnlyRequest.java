package io.github.sortprop.spring.internal.servlet.body;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the query itself, where asking the container for any parameter would make it misread the body. */
final class QueryOnlyRequest extends ParametersRequest {

    private final @Nullable String originalQuery;
    private @Nullable String parsedQuery;
    private Map<String, String[]> parameters = Map.of();

    QueryOnlyRequest(HttpServletRequest request, @Nullable String originalQuery) {
        super(request);
        this.originalQuery = originalQuery;
    }

    /** The parameters of an include or a forward come before the original ones. */
    @Override
    public Map<String, String[]> getParameterMap() {
        String query = Stream.of(getAttribute(RequestDispatcher.INCLUDE_QUERY_STRING), getQueryString(), originalQuery)
                .filter(Objects::nonNull)
                .map(Object::toString)
                .distinct()
                .collect(Collectors.joining("&"));
        // Every look-up comes through here, and only a dispatch changes the query.
        if (!query.equals(parsedQuery)) {
            // Jetty has decoded any raw UTF-8 in it already.
            parameters = UrlEncoded.parse(new String(query.getBytes(UTF_8), ISO_8859_1), UTF_8);
            parsedQuery = query;
        }
        return parameters;
    }
}
