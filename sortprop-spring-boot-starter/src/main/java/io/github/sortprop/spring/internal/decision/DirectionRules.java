package io.github.sortprop.spring.internal.decision;

import io.github.sortprop.http.HeaderNormalizer;

/**
 * What the settings say about one direction.
 *
 * @param enforcing false in report mode, where nothing is changed or refused
 */
public record DirectionRules(HeaderNormalizer normalizer, boolean enforcing, ExcludedPaths excludedPaths) {

    boolean exclude(ReceivedRequest request) {
        return !excludedPaths.isEmpty() && excludedPaths.contains(request.path(), request.contextPath());
    }
}
