package io.github.sortprop.spring.internal.settings;

import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.spring.SortpropProperties;
import io.github.sortprop.spring.internal.decision.Direction;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.util.ReflectionUtils;

/** The value of each setting at one moment. The properties bean will not do, since Spring Cloud rebinds it in place. */
final class SettingsSnapshot {

    private static final List<ConfigurationPropertyName> KEYS = SettingKeys.FIELDS.keySet().stream()
            .filter(key -> !SettingKeys.BLOCKS.contains(key))
            .toList();

    /** Null where a setting is unset. */
    private final Map<ConfigurationPropertyName, @Nullable Object> values = new HashMap<>();

    private SettingsSnapshot() {}

    static SettingsSnapshot of(SortpropProperties properties, ConfigurableEnvironment environment) {
        SettingsSnapshot snapshot = new SettingsSnapshot();
        for (ConfigurationPropertyName key : KEYS) {
            Object value = read(properties, key);
            snapshot.values.put(key, value instanceof List<?> list ? SettingValues.items(list) : value);
        }
        // The field's own default must not overrule a customizer's.
        List<String> written = SettingKeys.written(environment);
        for (Direction direction : Direction.values()) {
            ConfigurationPropertyName key = defaultPolicyKey(direction);
            if (!written.contains(key.toString())) {
                snapshot.values.remove(key, read(new SortpropProperties(), key));
            }
        }
        return snapshot;
    }

    @Nullable
    HeaderPolicy defaultPolicy(Direction direction) {
        return (HeaderPolicy) values.get(defaultPolicyKey(direction));
    }

    List<ConfigurationPropertyName> keysThatDifferIn(SettingsSnapshot other) {
        return KEYS.stream()
                .filter(key -> !Objects.equals(values.get(key), other.values.get(key)))
                .toList();
    }

    /** A copy that has the other's values for these keys. */
    SettingsSnapshot with(List<ConfigurationPropertyName> keys, SettingsSnapshot other) {
        SettingsSnapshot copy = new SettingsSnapshot();
        KEYS.forEach(key -> copy.values.put(key, (keys.contains(key) ? other : this).values.get(key)));
        return copy;
    }

    /** Returns the properties, with these values. */
    SortpropProperties writeTo(SortpropProperties properties) {
        SortpropProperties defaults = new SortpropProperties();
        for (ConfigurationPropertyName key : KEYS) {
            Object value = values.get(key) == null ? read(defaults, key) : values.get(key);
            ReflectionUtils.setField(
                    field(key),
                    read(properties, key.getParent()),
                    value instanceof List<?> list ? new ArrayList<>(list) : value);
        }
        return properties;
    }

    private static @Nullable Object read(SortpropProperties properties, ConfigurationPropertyName key) {
        return key.equals(SettingKeys.ROOT)
                ? properties
                : ReflectionUtils.getField(field(key), read(properties, key.getParent()));
    }

    private static Field field(ConfigurationPropertyName key) {
        Field field = Objects.requireNonNull(SettingKeys.FIELDS.get(key));
        ReflectionUtils.makeAccessible(field);
        return field;
    }

    private static ConfigurationPropertyName defaultPolicyKey(Direction direction) {
        return ConfigurationPropertyName.of(direction.key("default-policy"));
    }
}
