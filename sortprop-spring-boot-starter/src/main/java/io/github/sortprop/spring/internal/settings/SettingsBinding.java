package io.github.sortprop.spring.internal.settings;

import static io.github.sortprop.spring.internal.settings.SettingKeys.ROOT;

import io.github.sortprop.spring.SortpropProperties;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.AbstractBindHandler;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/**
 * Refuses unknown keys under {@code sortprop}, and reads whatever is empty as unset. Boot's own check of the keys misses
 * {@code -D}, and names no valid one.
 */
public final class SettingsBinding extends AbstractBindHandler {

    /** The usual name of the build property for our version. Maven hands a -D of it on to the tests. */
    private static final ConfigurationPropertyName BUILD_VERSION = ROOT.append("version");

    public SettingsBinding(BindHandler parent) {
        super(parent);
    }

    @Override
    public <T> Bindable<T> onStart(ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
        Class<?> type = target.getType().toClass();
        if (type == SortpropProperties.class) {
            context.getSources().forEach(SettingsBinding::checkKeys);
        }
        // Boot would take an empty block for the record's value, and fail or drop the overrides beneath it.
        boolean block = type.isRecord() && type.getEnclosingClass() == SortpropProperties.class;
        return super.onStart(
                name,
                block ? target.withBindRestrictions(Bindable.BindRestriction.NO_DIRECT_PROPERTY) : target,
                context);
    }

    /** A trailing comma, or a dash with nothing after it, leaves an empty item. */
    @Override
    public Object onSuccess(ConfigurationPropertyName name, Bindable<?> target, BindContext context, Object result) {
        Object value = SettingKeys.isList(name) && result instanceof List<?> items
                ? items.stream()
                        .filter(item -> !SettingKeys.isEmpty(item))
                        .map(item -> item.toString().strip())
                        .toList()
                : result;
        return super.onSuccess(name, target, context, value);
    }

    @Override
    public @Nullable Object onFailure(
            ConfigurationPropertyName name, Bindable<?> target, BindContext context, Exception error) throws Exception {
        ConfigurationProperty failed = context.getConfigurationProperty();
        boolean empty = failed != null && failed.getName().equals(name) && SettingKeys.isEmpty(failed.getValue());
        return empty && ROOT.isAncestorOf(name) ? null : super.onFailure(name, target, context, error);
    }

    private static void checkKeys(ConfigurationPropertySource source) {
        if (source instanceof IterableConfigurationPropertySource names) {
            boolean variables = source.getUnderlyingSource() instanceof SystemEnvironmentPropertySource;
            for (ConfigurationPropertyName name : names.filter(key -> ROOT.equals(key) || ROOT.isAncestorOf(key))) {
                ConfigurationProperty property = source.getConfigurationProperty(name);
                if (variables ? isMisspeltVariable(name) : !name.equals(BUILD_VERSION)) {
                    SettingKeys.check(name, property == null ? null : property.getValue());
                }
            }
        }
    }

    /** The environment is shared: SORTPROP_VERSION, or Kubernetes' SORTPROP_PORT, is not meant for us. */
    private static boolean isMisspeltVariable(ConfigurationPropertyName name) {
        return SettingKeys.letters(name).matches("sortprop(request|response)headers.*")
                && SettingKeys.meantBy(name).isEmpty();
    }
}
