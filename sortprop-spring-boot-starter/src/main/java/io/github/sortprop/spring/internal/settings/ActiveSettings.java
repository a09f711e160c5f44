package io.github.sortprop.spring.internal.settings;

import io.github.sortprop.spring.SortpropProperties;
import io.github.sortprop.spring.internal.decision.RuleSet;
import java.util.List;

/**
 * The settings in force, and the rules that they give.
 *
 * @param preservedForControllers the request headers that keep their lines because a controller binds them to a collection
 * @param commaFreeForControllers the request headers that lose joined copies because the app reads them as values without a comma
 * @param weakenedChecks a warning for each
 */
public record ActiveSettings(
        SortpropProperties properties,
        AppRules app,
        RuleSet rules,
        List<String> preservedForControllers,
        List<String> commaFreeForControllers,
        List<String> weakenedChecks) {}
