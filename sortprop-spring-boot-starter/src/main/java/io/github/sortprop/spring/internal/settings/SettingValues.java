package io.github.sortprop.spring.internal.settings;

import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.spring.PolicyLists;
import io.github.sortprop.spring.internal.decision.DirectionRules;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.util.StringUtils;

/** The values of settings, as users write them. */
public final class SettingValues {

    private SettingValues() {}

    /** A constant as settings, logs and tags spell it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static String mode(DirectionRules rules) {
        return rules.enforcing() ? "enforce" : "report";
    }

    /** A trailing comma, or a dash with nothing after it, leaves an empty item. */
    public static List<String> items(List<?> values) {
        return values.stream()
                .map(value -> (String) value)
                .filter(StringUtils::hasText)
                .map(String::strip)
                .toList();
    }

    /** Leaves out the empty lists. */
    public static Map<HeaderPolicy, List<String>> namesByPolicy(PolicyLists lists) {
        Map<HeaderPolicy, List<String>> names = new EnumMap<>(HeaderPolicy.class);
        BeanWrapper getters = new BeanWrapperImpl(lists);
        for (HeaderPolicy policy : HeaderPolicy.values()) {
            if (getters.isReadableProperty(word(policy))
                    && getters.getPropertyValue(word(policy)) instanceof List<?> list) {
                names.put(policy, items(list));
            }
        }
        names.values().removeIf(List::isEmpty);
        return names;
    }
}
