package io.github.sortprop.spring.internal.settings;

import static java.util.stream.Collectors.joining;

import io.github.sortprop.spring.SortpropProperties;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.env.Environment;
import org.springframework.util.ObjectUtils;
import org.springframework.util.ReflectionUtils;

/** The keys under {@code sortprop}. The records' components are the only list of them. */
public final class SettingKeys {

    static final ConfigurationPropertyName ROOT = ConfigurationPropertyName.of("sortprop");

    private static final ConfigurationPropertyName RESPONSE_REJECT = ROOT.append("response-headers.policies.reject");

    /** Each key and each block, with its default. */
    private static final Map<ConfigurationPropertyName, @Nullable Object> DEFAULTS =
            valuesOf(new Binder().bindOrCreate(ROOT.toString(), SortpropProperties.class), ROOT);

    private SettingKeys() {}

    /** Every key that takes a value or a list. */
    public static Stream<ConfigurationPropertyName> all() {
        return DEFAULTS.keySet().stream().filter(key -> !(DEFAULTS.get(key) instanceof Record));
    }

    /** The settings that some source gives a value, even the default one. */
    public static List<String> written(Environment environment) {
        Binder binder = Binder.get(environment);
        return all().map(Object::toString)
                .filter(key -> Stream.of(key, key + "[0]")
                        .anyMatch(
                                name -> !isEmpty(binder.bind(name, Object.class).orElse(""))))
                .toList();
    }

    /** Separated by commas. */
    static String thatDiffer(SortpropProperties one, SortpropProperties other) {
        Map<ConfigurationPropertyName, @Nullable Object> values = valuesOf(one, ROOT);
        Map<ConfigurationPropertyName, @Nullable Object> others = valuesOf(other, ROOT);
        return all().filter(key -> !Objects.equals(values.get(key), others.get(key)))
                .map(Object::toString)
                .collect(joining(", "));
    }

    /** The setting that a variable names, however it marks dashes and dots, and whatever its index. */
    static Optional<ConfigurationPropertyName> meantBy(Object variable) {
        return all().filter(key -> letters(key).equals(letters(variable))).findFirst();
    }

    /** Throws if the name binds to nothing. The message leaves the value out: under a key that is not ours, it may be a secret. */
    static void check(ConfigurationPropertyName name, @Nullable Object value) {
        ConfigurationPropertyName key = name.isNumericIndex(name.getNumberOfElements() - 1) ? name.getParent() : name;
        boolean binds = DEFAULTS.get(name) instanceof Record ? isEmpty(value) : DEFAULTS.containsKey(name);
        if (!binds && !isList(key)) {
            throw new IllegalArgumentException("Invalid setting " + name + ". " + fix(name, key));
        }
    }

    static boolean isList(ConfigurationPropertyName key) {
        return DEFAULTS.get(key) instanceof List;
    }

    /** YAML gives an empty block as empty text, and JSON as an empty map or list. */
    static boolean isEmpty(@Nullable Object value) {
        return ObjectUtils.isEmpty(value) || String.valueOf(value).isBlank();
    }

    /** A variable may spell a dash as an underscore, which then reads as a dot. */
    static String letters(Object name) {
        return name.toString().toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    }

    private static String fix(ConfigurationPropertyName name, ConfigurationPropertyName withoutIndex) {
        if (letters(name).startsWith(letters(RESPONSE_REJECT))) {
            return "A response cannot be refused, so there is no such list. Use collapse, first or last.";
        }
        if (all().anyMatch(withoutIndex::equals)) {
            return "This key takes one value, not a list.";
        }
        if (all().anyMatch(key -> isList(key) && key.isAncestorOf(name))) {
            return "This is a list. Write its items as [a, b], or one on a line after a dash.";
        }
        ConfigurationPropertyName block = DEFAULTS.keySet().stream()
                .filter(key ->
                        DEFAULTS.get(key) instanceof Record && letters(name).startsWith(letters(key)))
                .reduce(ROOT, (outer, inner) -> inner);
        String keys = DEFAULTS.keySet().stream()
                .filter(block::isParentOf)
                .map(key -> key.getLastElement(ConfigurationPropertyName.Form.DASHED))
                .collect(joining(", "));
        return (block.equals(name) ? "This is a block and takes no value." : "There is no such key.")
                + " The keys under " + block + " are: " + keys + ".";
    }

    private static Map<ConfigurationPropertyName, @Nullable Object> valuesOf(
            @Nullable Object value, ConfigurationPropertyName key) {
        Map<ConfigurationPropertyName, @Nullable Object> values = new LinkedHashMap<>();
        values.put(key, value);
        if (value instanceof Record block) {
            for (RecordComponent component : block.getClass().getRecordComponents()) {
                values.putAll(valuesOf(
                        ReflectionUtils.invokeMethod(component.getAccessor(), block),
                        key.append(DataObjectPropertyName.toDashedForm(component.getName()))));
            }
        }
        values.remove(RESPONSE_REJECT);
        return values;
    }
}
