package io.github.sortprop.spring.internal.guard;

import io.github.sortprop.http.HeaderNormalizer;

/**
 * What the settings say about one direction.
 *
 * @param enforcing false in report mode, where nothing is changed or refused
 */
public record Rules(HeaderNormalizer normalizer, boolean enforcing, ExcludedPaths excludedPaths) {

    boolean exclude(Incoming request) {
        return !excludedPaths.isEmpty() && excludedPaths.contains(request.path(), request.contextPath());
    }
}
