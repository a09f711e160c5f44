package io.github.sortprop.spring.internal.decision;

import io.github.sortprop.http.HeaderNormalizer;

/**
 * What the settings say about one direction.
 *
 * @param enforcing false in report mode, where nothing is changed or refused
 * @param gateway whether the app is a Spring Cloud Gateway, which must forward what it gets
 */
public record DirectionRules(
        Direction direction,
        boolean enabled,
        boolean enforcing,
        boolean gateway,
        HeaderNormalizer normalizer,
        ExcludedPaths excludedPaths) {}
