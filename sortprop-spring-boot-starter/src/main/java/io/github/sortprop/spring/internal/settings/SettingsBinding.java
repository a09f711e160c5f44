package io.github.sortprop.spring.internal.settings;

import io.github.sortprop.spring.SortpropProperties;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindHandlerAdvisor;
import org.springframework.boot.context.properties.bind.AbstractBindHandler;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.BindMethod;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.core.convert.ConverterNotFoundException;
import org.springframework.core.env.ConfigurableEnvironment;

/** Refuses unknown keys under {@code sortprop}, and reads a key or a block with nothing after it as unset. */
public final class SettingsBinding implements ConfigurationPropertiesBindHandlerAdvisor {

    private final ConfigurableEnvironment environment;
    private volatile @Nullable SettingsSnapshot held;

    public SettingsBinding(ConfigurableEnvironment environment) {
        this.environment = environment;
    }

    /**
     * Has the properties bean take these values in place of the environment's, until this is called with null. Otherwise a
     * wrong setting of ours would stop Spring Cloud's refresh of the app's other beans.
     */
    void holdAt(@Nullable SettingsSnapshot inForce) {
        held = inForce;
    }

    @Override
    public BindHandler apply(BindHandler parent) {
        return new AbstractBindHandler(parent) {

            @Override
            public <T> @Nullable Bindable<T> onStart(
                    ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
                if (target.getType().toClass() == SortpropProperties.class) {
                    SettingsSnapshot values = held;
                    if (values != null && target.getValue() != null) {
                        values.writeTo((SortpropProperties) target.getValue().get());
                        return null;
                    }
                    SettingKeys.check(environment);
                }
                if (SettingKeys.SINGLE_VALUES.contains(name) && isBlank(name, context)) {
                    return null;
                }
                // Boot 4.2 otherwise takes an empty block as final, and drops overrides beneath it.
                return super.onStart(
                        name,
                        SettingKeys.BLOCKS.contains(name) ? target.withBindMethod(BindMethod.JAVA_BEAN) : target,
                        context);
            }

            @Override
            public @Nullable Object onFailure(
                    ConfigurationPropertyName name, Bindable<?> target, BindContext context, Exception error)
                    throws Exception {
                Supplier<?> defaults = target.getValue();
                ConfigurationProperty property = context.getConfigurationProperty();
                boolean emptyList = SettingKeys.LISTS.contains(name)
                        && property != null
                        && SettingKeys.isEmpty(property.getValue());
                boolean emptyBlock = SettingKeys.BLOCKS.contains(name) && error instanceof ConverterNotFoundException;
                if ((emptyList || emptyBlock) && defaults != null) {
                    return defaults.get();
                }
                return super.onFailure(name, target, context, error);
            }
        };
    }

    private boolean isBlank(ConfigurationPropertyName name, BindContext context) {
        for (ConfigurationPropertySource source : context.getSources()) {
            ConfigurationProperty property = source.getConfigurationProperty(name);

            if (property != null) {
                return SettingKeys.isEmpty(property.getValue())
                        || environment
                                .resolvePlaceholders(property.getValue().toString())
                                .isBlank();
            }
        }
        return false;
    }
}
