package io.github.sortprop.spring;

import io.github.sortprop.Keep;
import io.github.sortprop.Strategy;
import io.github.sortprop.http.HeaderPolicy;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings under {@code sortprop}. The bean has those of the start-up, whatever a refresh puts in force later. A blank
 * value binds as null, which only a boxed type can replace by its default.
 *
 * @param strategy Order of the PropertyDeduplicator bean's results: sorted, or as inserted. Changes nothing about headers.
 * @param keep Which of the elements that share a key the PropertyDeduplicator bean keeps. Changes nothing about headers.
 * @param fallbackThreshold Number of distinct keys past which a large input is deduplicated in parts, which takes less
 *     memory and can take more time. Never changes the result. Values below 1024 act as 1024.
 */
@ConfigurationProperties("sortprop")
public record SortpropProperties(
        @DefaultValue("sort") Strategy strategy,
        @DefaultValue("first") Keep keep,
        @DefaultValue("8192") Integer fallbackThreshold,
        @DefaultValue RequestHeaders requestHeaders,
        @DefaultValue ResponseHeaders responseHeaders) {

    /** The settings that both directions have. The default policy is null unless it is set, so that a customizer's holds. */
    public sealed interface HeaderSettings {
        Boolean enabled();

        Mode mode();

        @Nullable
        HeaderPolicy defaultPolicy();

        PolicyLists policies();

        List<String> commaFree();

        List<String> excludePaths();
    }

    /**
     * The settings under {@code sortprop.request-headers}.
     *
     * @param enabled Whether to normalize request headers.
     * @param mode Whether to apply the rules, or only to log and count what they would do.
     * @param defaultPolicy Policy for headers that are in no list.
     * @param commaFree Header names, or prefixes ending in *, whose values never hold a comma, so that a comma separates
     *     two values.
     * @param excludePaths Path patterns, within the application, to leave alone.
     * @param inServer Whether to normalize inside embedded Tomcat, Jetty or Netty, before the server itself reads the headers.
     * @param order Order of the servlet filter, which then does all of the work. When unset, it runs before every other filter.
     */
    public record RequestHeaders(
            @DefaultValue("true") Boolean enabled,
            @DefaultValue("enforce") Mode mode,
            @Nullable HeaderPolicy defaultPolicy,
            @DefaultValue PolicyLists policies,
            @DefaultValue List<String> commaFree,
            @DefaultValue List<String> excludePaths,
            @DefaultValue("true") Boolean inServer,
            @Nullable Integer order)
            implements HeaderSettings {}

    /**
     * The settings under {@code sortprop.response-headers}.
     *
     * @param enabled Whether to normalize response headers.
     * @param mode Whether to apply the rules, or only to log and count what they would do.
     * @param defaultPolicy Policy for headers that are in no list. Any but reject.
     * @param commaFree Header names, or prefixes ending in *, whose values never hold a comma, so that a comma separates
     *     two values.
     * @param excludePaths Path patterns, within the application, to leave alone.
     */
    public record ResponseHeaders(
            @DefaultValue("false") Boolean enabled,
            @DefaultValue("enforce") Mode mode,
            @Nullable HeaderPolicy defaultPolicy,
            @DefaultValue PolicyLists policies,
            @DefaultValue List<String> commaFree,
            @DefaultValue List<String> excludePaths)
            implements HeaderSettings {}

    /**
     * A list for each policy. Only requests have the one for {@code reject}.
     *
     * @param first Header names, or prefixes ending in *, that keep their first value.
     * @param last Header names, or prefixes ending in *, that keep their last value.
     * @param reject Header names, or prefixes ending in *, whose different values get the request a 400.
     * @param collapse Header names, or prefixes ending in *, that lose their copies, on lines or joined, while different
     *     values stay.
     * @param merge Header names, or prefixes ending in *, whose lines are joined into one.
     * @param unique Header names, or prefixes ending in *, whose lines are joined without repeated members.
     * @param preserve Header names, or prefixes ending in *, whose lines are left as they came.
     */
    public record PolicyLists(
            @DefaultValue List<String> first,
            @DefaultValue List<String> last,
            @DefaultValue List<String> reject,
            @DefaultValue List<String> collapse,
            @DefaultValue List<String> merge,
            @DefaultValue List<String> unique,
            @DefaultValue List<String> preserve) {

        /** The names and prefixes that are listed under a policy. */
        public List<String> under(HeaderPolicy policy) {
            return switch (policy) {
                case FIRST -> first;
                case LAST -> last;
                case REJECT -> reject;
                case COLLAPSE -> collapse;
                case MERGE -> merge;
                case UNIQUE -> unique;
                case PRESERVE -> preserve;
            };
        }
    }

    /** Whether the header rules apply. */
    public enum Mode {
        /** Change and refuse as the rules say. */
        ENFORCE,
        /** Change and refuse nothing; log and count what {@link #ENFORCE} would do. */
        REPORT
    }
}
