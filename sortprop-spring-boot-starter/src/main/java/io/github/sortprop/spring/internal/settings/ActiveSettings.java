package io.github.sortprop.spring.internal.settings;

import static io.github.sortprop.spring.internal.Logs.LOG;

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
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.env.Environment;

/**
 * What runs, once the settings are checked.
 *
 * @param preservedForControllers the request headers that keep their lines because a controller binds them to a collection
 * @param commaFreeForControllers the request headers that are split because the app reads them as values without a comma
 */
public record ActiveSettings(
        SortpropProperties properties,
        PropertyDeduplicator deduplicator,
        RuleSet rules,
        List<String> preservedForControllers,
        List<String> commaFreeForControllers) {

    /** By bean, not by class: an app may have the library and switch it off. */
    private static final List<String> GATEWAYS = List.of(
            "org.springframework.cloud.gateway.config.GatewayAutoConfiguration",
            "org.springframework.cloud.gateway.server.mvc.GatewayServerMvcAutoConfiguration");

    /** Call it once the singletons exist. Until then a {@code @Bean} method's return type hides a controller's class. */
    public static ActiveSettings of(
            SortpropProperties properties, ConfigurableListableBeanFactory beans, Environment environment) {
        PropertyDeduplicator deduplicator = choose(deduplicatorFrom(properties), beans);
        boolean gateway = GATEWAYS.stream().anyMatch(beans::containsBeanDefinition);

        RequestHeaderSettings request = properties.getRequestHeaders();
        HeaderNormalizer.Builder normalizer = HeaderNormalizer.forRequests(deduplicator);
        // A proxy must forward what it does not know (RFC 9110, 5.1).
        if (gateway) {
            normalizer.defaultPolicy(HeaderPolicy.COLLAPSE);
        }
        List<String> lists = List.of();
        List<String> commaFree = List.of();
        if (RulesReader.SPRING_WEB && request.isEnabled()) {
            ControllerHeaders controllers = new ControllerHeaders(beans, environment);
            HeaderPolicy defaultPolicy = request.getDefaultPolicy();
            lists = defaultPolicy == null || defaultPolicy == HeaderPolicy.COLLAPSE ? controllers.lists() : lists;
            commaFree = controllers.commaFree();
            commaFree.stream().filter(controllers::isDecimal).forEach(normalizer::inferDecimal);
        }
        lists.forEach(normalizer::inferList);
        commaFree.forEach(normalizer::inferCommaFree);
        DirectionRules requests = new RulesReader(Direction.REQUEST, request, normalizer, gateway)
                .read(request.isEnabled(), request.getDefaultPolicy(), request.getPolicies());

        ResponseHeaderSettings response = properties.getResponseHeaders();
        DirectionRules responses = new RulesReader(
                        Direction.RESPONSE, response, HeaderNormalizer.forResponses(deduplicator), gateway)
                .read(response.isEnabled(), response.getDefaultPolicy(), response.getPolicies());

        return new ActiveSettings(
                properties,
                deduplicator,
                new RuleSet(requests, responses),
                where(lists, requests, rule -> rule.origin() == HeaderRule.Origin.INFERRED),
                where(
                        commaFree,
                        requests,
                        rule -> rule.syntax() == HeaderSyntax.COMMA && rule.origin() != HeaderRule.Origin.BUILT_IN));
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

    private static PropertyDeduplicator choose(PropertyDeduplicator fromSettings, ListableBeanFactory beans) {
        return beans.getBeanProvider(PropertyDeduplicator.class).getIfUnique(() -> {
            LOG.warn(
                    "None of the PropertyDeduplicator beans %s is primary, so header normalization follows the sortprop settings instead. Mark one @Primary to have it used."
                            .formatted(List.of(beans.getBeanNamesForType(PropertyDeduplicator.class))));
            return fromSettings;
        });
    }
}
