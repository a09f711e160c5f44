package io.github.sortprop.spring.internal.settings;

import static io.github.sortprop.spring.internal.settings.SettingValues.word;

import io.github.sortprop.http.HeaderNormalizer;
import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.spring.HeaderSettings;
import io.github.sortprop.spring.PolicyLists;
import io.github.sortprop.spring.internal.decision.Direction;
import io.github.sortprop.spring.internal.decision.DirectionRules;
import io.github.sortprop.spring.internal.decision.ExcludedPaths;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Turns one direction's settings into its rules. A wrong setting is reported under its key. */
final class RulesReader {

    static final boolean SPRING_WEB =
            ClassUtils.isPresent(SettingsHints.PATH_PARSER, RulesReader.class.getClassLoader());

    private final Direction direction;
    private final HeaderSettings settings;
    private final HeaderNormalizer.Builder normalizer;

    RulesReader(Direction direction, HeaderSettings settings, HeaderNormalizer.Builder normalizer) {
        this.direction = direction;
        this.settings = settings;
        this.normalizer = normalizer;
    }

    DirectionRules read(boolean enabled, @Nullable HeaderPolicy defaultPolicy, PolicyLists lists) {
        if (defaultPolicy != null) {
            apply("default-policy", List.of(word(defaultPolicy)), value -> normalizer.defaultPolicy(defaultPolicy));
        }
        Map<HeaderPolicy, List<String>> namesByPolicy = SettingValues.namesByPolicy(lists);
        namesByPolicy.forEach(
                (policy, names) -> apply("policies." + word(policy), names, name -> normalizer.policy(policy, name)));
        apply("comma-free", settings.getCommaFree(), normalizer::commaFree);
        ExcludedPaths excludedPaths = new ExcludedPaths();
        // An app with no web stack has no parser, and no use for the patterns.
        if (SPRING_WEB) {
            apply("exclude-paths", settings.getExcludePaths(), excludedPaths::add);
        }
        return new DirectionRules(
                direction,
                enabled,
                settings.getMode() == HeaderSettings.Mode.ENFORCE,
                normalizer.build(),
                namesByPolicy.values().stream()
                        .flatMap(List::stream)
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .collect(Collectors.toUnmodifiableSet()),
                excludedPaths);
    }

    private void apply(String setting, List<String> values, Consumer<String> action) {
        for (String value : SettingValues.items(values)) {
            try {
                action.accept(value);
            } catch (IllegalArgumentException e) {
                throw new InvalidSettingException(direction.key(setting), value, String.valueOf(e.getMessage()));
            }
        }
    }
}
