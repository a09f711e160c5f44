package io.github.sortprop.spring.internal.settings;

import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.http.HeaderNormalizer;
import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.http.HeaderRule;
import io.github.sortprop.http.HeaderSyntax;
import io.github.sortprop.spring.RequestHeaderSettings;
import io.github.sortprop.spring.ResponseHeaderSettings;
import io.github.sortprop.spring.SortpropProperties;
import io.github.sortprop.spring.internal.decision.Direction;
import io.github.sortprop.spring.internal.decision.DirectionRules;
import io.github.sortprop.spring.internal.decision.RuleSet;
import java.util.List;
import java.util.function.Predicate;

/**
 * What runs, once the settings are checked.
 *
 * @param properties a copy that no refresh changes
 * @param ownDeduplicator whether the app has a deduplicator bean of its own, which the settings do not reach
 * @param customizers the names of their beans
 * @param preservedForControllers the request headers that keep their lines because a controller binds them to a collection
 * @param commaFreeForControllers the request headers that lose joined copies because the app reads them as values without a comma
 * @param weakenedChecks a warning for each
 */
public record ActiveSettings(
        SortpropProperties properties,
        boolean ownDeduplicator,
        RuleSet rules,
        List<String> customizers,
        List<String> preservedForControllers,
        List<String> commaFreeForControllers,
        List<String> weakenedChecks) {

    public static final String DEDUPLICATOR_BEAN = "sortpropPropertyDeduplicator";

    static ActiveSettings of(BaseRules base, SettingsSnapshot snapshot) {
        SortpropProperties properties = snapshot.writeTo(new SortpropProperties());
        RequestHeaderSettings request = properties.getRequestHeaders();
        HeaderPolicy defaultPolicy = snapshot.defaultPolicy(Direction.REQUEST);
        HeaderNormalizer.Builder normalizer = base.requests().overlay();
        List<String> lists = List.of();
        List<String> commaFree = List.of();
        ControllerHeaders controllers = base.controllers();
        if (controllers != null) {
            lists = defaultPolicy == null || defaultPolicy == HeaderPolicy.COLLAPSE ? controllers.lists() : lists;
            commaFree = controllers.commaFree();
        }
        lists.forEach(normalizer::inferList);
        commaFree.forEach(normalizer::inferCommaFree);
        DirectionRules requests = new RulesReader(Direction.REQUEST, request, normalizer)
                .read(request.isEnabled(), defaultPolicy, request.getPolicies());
        ResponseHeaderSettings response = properties.getResponseHeaders();
        DirectionRules responses = new RulesReader(
                        Direction.RESPONSE, response, base.responses().overlay())
                .read(response.isEnabled(), snapshot.defaultPolicy(Direction.RESPONSE), response.getPolicies());
        return new ActiveSettings(
                properties,
                base.ownDeduplicator(),
                new RuleSet(requests, responses),
                base.customizers(),
                where(lists, requests, rule -> rule.origin() == HeaderRule.Origin.INFERRED),
                where(commaFree, requests, ActiveSettings::losesJoinedCopies),
                request.isEnabled() ? WeakenedChecks.find(base.requests(), request, requests) : List.of());
    }

    private static boolean losesJoinedCopies(HeaderRule rule) {
        return rule.policy() != HeaderPolicy.PRESERVE
                && (rule.syntax() == HeaderSyntax.REPEAT || rule.syntax() == HeaderSyntax.COMMA);
    }

    private static List<String> where(List<String> names, DirectionRules rules, Predicate<HeaderRule> test) {
        return names.stream()
                .filter(name -> test.test(rules.normalizer().ruleFor(name)))
                .toList();
    }

    public static PropertyDeduplicator deduplicatorFrom(SortpropProperties properties) {
        PropertyDeduplicator.Builder builder = PropertyDeduplicator.builder()
                .strategy(properties.getStrategy())
                .keep(properties.getKeep());
        try {
            return builder.fallbackThreshold(properties.getFallbackThreshold()).build();
        } catch (IllegalArgumentException e) {
            throw new InvalidSettingException(
                    "sortprop.fallback-threshold", properties.getFallbackThreshold(), String.valueOf(e.getMessage()));
        }
    }
}
