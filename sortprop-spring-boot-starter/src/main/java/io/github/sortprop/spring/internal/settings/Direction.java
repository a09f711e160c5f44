package io.github.sortprop.spring.internal.settings;

import io.github.sortprop.Property;
import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderNormalizer;
import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.spring.HeaderSettings;
import io.github.sortprop.spring.PolicyLists;
import io.github.sortprop.spring.RequestHeaderSettings;
import io.github.sortprop.spring.RequestPolicyLists;
import io.github.sortprop.spring.ResponseHeaderSettings;
import io.github.sortprop.spring.internal.decision.DirectionRules;
import io.github.sortprop.spring.internal.decision.ExcludedPaths;
import io.github.sortprop.spring.internal.decision.Lines;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.PatternMatchUtils;
import org.springframework.util.StringUtils;

/** The checked settings for request or for response headers. A wrong one is reported under its key. */
public final class Direction {

    public static final String PATH_PARSER = "org.springframework.web.util.pattern.PathPatternParser";

    static final boolean SPRING_WEB = ClassUtils.isPresent(PATH_PARSER, Direction.class.getClassLoader());

    private final String name;
    private final boolean enabled;
    private final HeaderSettings settings;
    private final HeaderSettings.Mode mode;
    private final HeaderNormalizer normalizer;
    private final ExcludedPaths excludedPaths;
    private final List<String> preservedForControllers;
    private final Map<HeaderPolicy, List<String>> listed = new LinkedHashMap<>();

    private Direction(
            String name,
            boolean enabled,
            HeaderSettings settings,
            @Nullable HeaderPolicy defaultPolicy,
            PolicyLists lists,
            HeaderNormalizer.Builder rules,
            Collection<String> boundToLists) {
        this.name = name;
        this.enabled = enabled;
        this.settings = settings;
        mode = settings.getMode();
        if (defaultPolicy != null) {
            apply("default-policy", List.of(word(defaultPolicy)), value -> rules.defaultPolicy(defaultPolicy));
        }
        for (HeaderPolicy policy : HeaderPolicy.values()) {
            apply("policies." + word(policy), namesUnder(policy, lists), header -> {
                rules.policy(policy, header);
                listed.computeIfAbsent(policy, unused -> new ArrayList<>()).add(header);
            });
        }
        apply("comma-free", settings.getCommaFree(), rules::commaFree);
        preservedForControllers = preserveIfInNoList(boundToLists, rules);
        normalizer = rules.build();

        excludedPaths = new ExcludedPaths();
        // An app with no web stack has no parser, and no use for the patterns.
        if (SPRING_WEB) {
            apply("exclude-paths", settings.getExcludePaths(), excludedPaths::add);
        }
    }

    static Direction requests(
            RequestHeaderSettings settings, PropertyDeduplicator deduplicator, Collection<String> boundToLists) {
        return new Direction(
                "request",
                settings.isEnabled(),
                settings,
                settings.getDefaultPolicy(),
                settings.getPolicies(),
                HeaderNormalizer.forRequests(deduplicator),
                boundToLists);
    }

    static Direction responses(ResponseHeaderSettings settings, PropertyDeduplicator deduplicator) {
        return new Direction(
                "response",
                settings.isEnabled(),
                settings,
                settings.getDefaultPolicy(),
                settings.getPolicies(),
                HeaderNormalizer.forResponses(deduplicator),
                List.of());
    }

    /** A constant as settings, logs and tags spell it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public String name() {
        return name;
    }

    public boolean isForRequests() {
        return settings instanceof RequestHeaderSettings;
    }

    public String key(String setting) {
        return "sortprop." + name + "-headers." + setting;
    }

    public boolean enabled() {
        return enabled;
    }

    public HeaderSettings.Mode mode() {
        return mode;
    }

    public boolean enforcing() {
        return mode == HeaderSettings.Mode.ENFORCE;
    }

    public HeaderNormalizer normalizer() {
        return normalizer;
    }

    /** Whether one of the user's policy lists has this name, or a prefix of it. */
    public boolean isListed(String header) {
        return listed.values().stream()
                .flatMap(List::stream)
                .anyMatch(item -> PatternMatchUtils.simpleMatch(Lines.lower(item), Lines.lower(header)));
    }

    /** Under any policy that changes it, {@code Content-Type} can also be refused for its body's sake. */
    public List<String> rulesThatCanRefuse() {
        if (!isForRequests()) {
            return List.of();
        }
        Property type = new Property("Content-Type", "a/b");
        Stream<String> forBodies =
                normalizer.normalize(List.of(type, type)).events().stream().map(HeaderEvent::rule);
        return Stream.concat(normalizer.rejectRules().stream(), forBodies)
                .distinct()
                .toList();
    }

    public List<String> preservedForControllers() {
        return preservedForControllers;
    }

    /** What is in force, for an operator. */
    public Map<String, Object> describe() {
        Map<String, Object> policies = new LinkedHashMap<>();
        listed.forEach((policy, names) -> policies.put(word(policy), List.copyOf(names)));
        Map<String, Object> described = new LinkedHashMap<>();
        described.put("enabled", enabled);
        described.put("mode", word(mode));
        described.put("defaultPolicy", word(defaultPolicyOf(normalizer)));
        described.put("policies", policies);
        described.put("commaFree", items(settings.getCommaFree()));
        described.put("excludePaths", items(settings.getExcludePaths()));
        if (settings instanceof RequestHeaderSettings requests) {
            described.put("preservedForControllers", preservedForControllers);
            described.put("inServer", requests.isInServer());
            Optional.ofNullable(requests.getOrder()).ifPresent(order -> described.put("order", order));
        }
        return described;
    }

    public DirectionRules rules() {
        return new DirectionRules(normalizer, enforcing(), excludedPaths);
    }

    /** A name is in no list, the user's or the table, if its policy follows the default one. */
    private static List<String> preserveIfInNoList(Collection<String> names, HeaderNormalizer.Builder rules) {
        if (names.isEmpty()) {
            return List.of();
        }
        HeaderNormalizer asSet = rules.build();
        HeaderNormalizer preserving = rules.defaultPolicy(HeaderPolicy.PRESERVE).build();
        List<String> unlisted = names.stream()
                .filter(name -> asSet.policyFor(name) != preserving.policyFor(name))
                .toList();
        rules.defaultPolicy(defaultPolicyOf(asSet)).policy(HeaderPolicy.PRESERVE, unlisted.toArray(String[]::new));
        return unlisted;
    }

    /** No list can have the empty name. */
    private static HeaderPolicy defaultPolicyOf(HeaderNormalizer normalizer) {
        return normalizer.policyFor("");
    }

    private static List<String> namesUnder(HeaderPolicy policy, PolicyLists lists) {
        return switch (policy) {
            case FIRST -> lists.getFirst();
            case LAST -> lists.getLast();
            case COLLAPSE -> lists.getCollapse();
            case MERGE -> lists.getMerge();
            case UNIQUE -> lists.getUnique();
            case PRESERVE -> lists.getPreserve();
            case REJECT -> lists instanceof RequestPolicyLists requests ? requests.getReject() : List.of();
        };
    }

    private void apply(String setting, List<String> values, Consumer<String> action) {
        for (String value : items(values)) {
            try {
                action.accept(value);
            } catch (IllegalArgumentException e) {
                throw new InvalidSettingException(key(setting), value, String.valueOf(e.getMessage()));
            }
        }
    }

    /** A trailing comma, or a dash with nothing after it, leaves an empty item. */
    private static List<String> items(List<String> values) {
        return values.stream().filter(StringUtils::hasText).map(String::strip).toList();
    }
}
