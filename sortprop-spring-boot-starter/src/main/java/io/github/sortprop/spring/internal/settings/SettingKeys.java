package io.github.sortprop.spring.internal.settings;

import io.github.sortprop.spring.SortpropProperties;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.NestedConfigurationProperty;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.util.ObjectUtils;
import org.springframework.util.ReflectionUtils;

/** Finds keys under {@code sortprop} that bind to nothing. Boot's own check misses {@code -D} and names no valid key. */
public final class SettingKeys {

    static final ConfigurationPropertyName ROOT = ConfigurationPropertyName.of("sortprop");

    /** A message lists these first, and the other keys as their fields stand. */
    private static final List<String> LEADING = List.of("enabled", "mode", "first", "last", "reject");

    /** The properties classes are the only list of the settings. */
    static final Map<ConfigurationPropertyName, Field> FIELDS = fieldsOf(SortpropProperties.class, ROOT);

    static final List<ConfigurationPropertyName> BLOCKS =
            Stream.concat(Stream.of(ROOT), keys(SettingKeys::isBlock)).toList();
    public static final List<ConfigurationPropertyName> LISTS =
            keys(field -> field.getType() == List.class).toList();
    public static final List<ConfigurationPropertyName> SINGLE_VALUES =
            keys(field -> field.getType() != List.class && !isBlock(field)).toList();

    /** The usual name of the build property for our version. Maven hands a -D of it on to the tests. */
    private static final ConfigurationPropertyName BUILD_VERSION = ConfigurationPropertyName.of("sortprop.version");

    private static final ConfigurationPropertyName RESPONSE_REJECT =
            ConfigurationPropertyName.of("sortprop.response-headers.policies.reject");

    private SettingKeys() {}

    static void check(ConfigurableEnvironment environment) {
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            if (source instanceof IterableConfigurationPropertySource names) {
                boolean isEnvironment = source.getUnderlyingSource() instanceof SystemEnvironmentPropertySource;
                for (ConfigurationPropertyName name :
                        names.filter(name -> ROOT.equals(name) || ROOT.isAncestorOf(name))) {
                    if (!name.equals(BUILD_VERSION) && !(isEnvironment && isFineAsVariable(name))) {
                        check(name, source.getConfigurationProperty(name));
                    }
                }
            }
        }
    }

    /** The settings that some source gives a value, even the default one. */
    static List<String> written(ConfigurableEnvironment environment) {
        Binder binder = Binder.get(environment);
        return FIELDS.keySet().stream()
                .filter(key -> !BLOCKS.contains(key))
                .filter(key -> LISTS.contains(key)
                        ? hasText(binder, key) || hasText(binder, key.append("[0]"))
                        : hasText(binder, key))
                .map(Object::toString)
                .toList();
    }

    private static boolean hasText(Binder binder, ConfigurationPropertyName key) {
        return !isEmpty(binder.bind(key, Bindable.of(Object.class)).orElse(""));
    }

    /** YAML gives an empty block as empty text, and JSON as an empty map or list. */
    static boolean isEmpty(Object value) {
        return ObjectUtils.isEmpty(value) || value.toString().isBlank();
    }

    /** The binder would turn a list into no block at all, and drop the keys that other sources set in it. */
    private static boolean isEmptyBlock(@Nullable ConfigurationProperty property) {
        return property == null || (isEmpty(property.getValue()) && !(property.getValue() instanceof Collection));
    }

    /** The setting that a variable names, however it marks dashes and dots, and whatever its index. */
    static Optional<ConfigurationPropertyName> meantBy(String variable) {
        String letters = letters(variable);
        return letters.startsWith(ROOT.toString())
                ? Stream.concat(SINGLE_VALUES.stream(), LISTS.stream())
                        .filter(key -> flat(key).equals(letters))
                        .findFirst()
                : Optional.empty();
    }

    private static void check(ConfigurationPropertyName name, @Nullable ConfigurationProperty property) {
        ConfigurationPropertyName key = name.isNumericIndex(name.getNumberOfElements() - 1) ? name.getParent() : name;
        if (LISTS.contains(key) || SINGLE_VALUES.contains(name) || (BLOCKS.contains(name) && isEmptyBlock(property))) {
            return;
        }
        throw InvalidSettingException.ofKey(name.toString(), fix(name, key));
    }

    private static String fix(ConfigurationPropertyName name, ConfigurationPropertyName withoutIndex) {
        if (flat(name).startsWith(flat(RESPONSE_REJECT))) {
            return "A response cannot be refused, so there is no such list. Use collapse, first or last.";
        }
        if (SINGLE_VALUES.contains(withoutIndex)) {
            return "This key takes one value, not a list.";
        }
        if (LISTS.stream().anyMatch(list -> list.isAncestorOf(name))) {
            return "This is a list. Write its items as [a, b], or one on a line after a dash.";
        }
        ConfigurationPropertyName block = BLOCKS.stream()
                .filter(candidate -> flat(name).startsWith(flat(candidate)))
                .reduce((outer, inner) -> inner)
                .orElse(ROOT);
        List<String> keys = Stream.of(SINGLE_VALUES, LISTS, BLOCKS)
                .flatMap(List::stream)
                .filter(block::isParentOf)
                .map(key -> key.getLastElement(ConfigurationPropertyName.Form.DASHED))
                .toList();
        return (block.equals(name) ? "This is a block and takes no value." : "There is no such key.")
                + " The keys under " + block + " are: " + String.join(", ", keys) + ".";
    }

    /** The environment is shared: SORTPROP_VERSION, or Kubernetes' SORTPROP_PORT, is not meant for us. */
    private static boolean isFineAsVariable(ConfigurationPropertyName name) {
        String flat = letters(name);
        boolean meantForUs = flat.startsWith("sortproprequestheaders") || flat.startsWith("sortpropresponseheaders");
        return !meantForUs || meantBy(name.toString()).isPresent();
    }

    private static String letters(Object name) {
        return flat(name).replaceAll("[0-9]", "");
    }

    /** A variable may spell a dash as an underscore, which then reads as a dot. */
    private static String flat(Object name) {
        return name.toString().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    private static Map<ConfigurationPropertyName, Field> fieldsOf(Class<?> type, ConfigurationPropertyName block) {
        List<Field> own = new ArrayList<>();
        ReflectionUtils.doWithFields(type, own::add, field -> !Modifier.isStatic(field.getModifiers()));
        own.sort(Comparator.comparing(field -> LEADING.indexOf(field.getName()), Integer::compareUnsigned));
        Map<ConfigurationPropertyName, Field> fields = new LinkedHashMap<>();
        for (Field field : own) {
            ConfigurationPropertyName key = block.append(DataObjectPropertyName.toDashedForm(field.getName()));
            fields.put(key, field);
            if (isBlock(field)) {
                fields.putAll(fieldsOf(field.getType(), key));
            }
        }
        return fields;
    }

    private static Stream<ConfigurationPropertyName> keys(Predicate<Field> kind) {
        return FIELDS.keySet().stream().filter(key -> kind.test(FIELDS.get(key)));
    }

    private static boolean isBlock(Field field) {
        return field.isAnnotationPresent(NestedConfigurationProperty.class);
    }
}
