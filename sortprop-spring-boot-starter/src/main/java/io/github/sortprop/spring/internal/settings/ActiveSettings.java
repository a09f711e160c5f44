package io.github.sortprop.spring.internal.settings;

import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.http.HeaderRule;
import io.github.sortprop.http.HeaderSyntax;
import io.github.sortprop.spring.SortpropProperties;
import io.github.sortprop.spring.internal.decision.RuleSet;
import java.util.List;
import java.util.function.Predicate;

/** The settings in force, and the rules that they give. */
public record ActiveSettings(SortpropProperties properties, AppRules app, RuleSet rules) {

    /** The request headers that keep their lines because a controller binds them to a collection. */
    public List<String> preservedForControllers() {
        return where(app.lists(), rule -> rule.origin() == HeaderRule.Origin.INFERRED);
    }

    /** The request headers that lose joined copies because the app reads them as values without a comma. */
    public List<String> commaFreeForControllers() {
        return where(
                app.commaFree(),
                rule -> rule.policy() != HeaderPolicy.PRESERVE
                        && (rule.syntax() == HeaderSyntax.REPEAT || rule.syntax() == HeaderSyntax.COMMA));
    }

    private List<String> where(List<String> names, Predicate<HeaderRule> test) {
        return names.stream()
                .filter(name -> test.test(rules.requests().normalizer().ruleFor(name)))
                .toList();
    }
}
