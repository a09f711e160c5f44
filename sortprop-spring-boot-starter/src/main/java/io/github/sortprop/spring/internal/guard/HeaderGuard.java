package io.github.sortprop.spring.internal.guard;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderNormalizer;

/**
 * All that an adapter needs for one direction.
 *
 * @param normalizer decides
 * @param enforcing false in report mode, where the adapter changes and refuses nothing
 * @param excludedPaths the paths to leave alone
 * @param reporter logs and counts
 */
public record HeaderGuard(
        HeaderNormalizer normalizer, boolean enforcing, ExcludedPaths excludedPaths, Reporter reporter) {

    /** Logs and counts an event. */
    public void report(HeaderEvent event) {
        reporter.report(event, false);
    }

    /** Takes each event once. */
    public interface Reporter {

        /** {@code bodyUnreadable} marks a refusal that the container forces, where the policy would accept. */
        void report(HeaderEvent event, boolean bodyUnreadable);
    }
}
