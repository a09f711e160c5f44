package io.github.sortprop.spring.internal.settings;

import io.github.sortprop.spring.SortpropProperties;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** Finds environment variables that name one of our settings in a spelling that Boot does not bind. */
public final class IgnoredVariables {

    private IgnoredVariables() {}

    /** Maps each to the spelling that binds. */
    public static Map<String, String> find(ConfigurableEnvironment environment) {
        Map<String, String> spellings = new TreeMap<>();
        environment.getPropertySources().stream()
                .filter(SystemEnvironmentPropertySource.class::isInstance)
                .flatMap(source -> Stream.of(((SystemEnvironmentPropertySource) source).getPropertyNames()))
                .filter(variable -> SettingKeys.letters(variable).startsWith("sortprop"))
                .forEach(variable -> SettingKeys.meantBy(variable)
                        .filter(key -> !binds(variable))
                        .ifPresent(key -> spellings.put(variable, spell(key, variable))));
        return spellings;
    }

    /** Boot's rules differ by version, so it is asked, with this variable alone. */
    private static boolean binds(String variable) {
        SystemEnvironmentPropertySource alone = new SystemEnvironmentPropertySource(
                StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME,
                Map.of(variable.replaceAll("[0-9]+", "0"), "1"));
        try {
            return new Binder(ConfigurationPropertySources.from(alone))
                    .bind(SettingKeys.ROOT, Bindable.of(SortpropProperties.class))
                    .isBound();
        } catch (BindException reachedItsSetting) {
            return true;
        }
    }

    private static String spell(ConfigurationPropertyName key, String variable) {
        String index = SettingKeys.isList(key) ? variable.replaceAll("[^0-9]", "") : "";
        return key.toString().replace("-", "").replace('.', '_').toUpperCase(Locale.ROOT)
                + (index.isEmpty() ? "" : "_" + index);
    }
}
