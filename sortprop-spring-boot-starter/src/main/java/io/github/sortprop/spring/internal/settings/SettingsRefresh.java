package io.github.sortprop.spring.internal.settings;

import static io.github.sortprop.spring.internal.Logs.LOG;
import static java.util.stream.Collectors.joining;

import io.github.sortprop.spring.SortpropProperties;
import io.github.sortprop.spring.internal.Supertypes;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindingPostProcessor;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.SmartApplicationListener;
import org.springframework.core.NestedExceptionUtils;

/**
 * Puts changed settings in force when Spring Cloud has refreshed the environment. It binds an object of its own: Spring
 * Cloud's rebinding of the properties bean leaves a removed key at its old value, and stops halfway at a wrong one.
 */
public final class SettingsRefresh implements SmartInitializingSingleton {

    /** Known by its name, so that the starter needs no Spring Cloud to compile. */
    public static final String EVENT = "org.springframework.cloud.context.environment.EnvironmentChangeEvent";

    private static final String PROPERTIES_BEAN = "sortprop-" + SortpropProperties.class.getName();

    /** The keys under each direction that only its rules depend on. */
    private static final Set<String> CHANGEABLE =
            Set.of("mode", "default-policy", "policies", "comma-free", "exclude-paths");

    private final ConfigurableApplicationContext context;
    private final SettingsBinding binding;

    /** Only what differs from this is taken over, so that values which the app's code gave the bean stay. */
    private @Nullable SettingsSnapshot lastBound;

    public SettingsRefresh(ConfigurableApplicationContext context, SettingsBinding binding) {
        this.context = context;
        this.binding = binding;
    }

    @Override
    public synchronized void afterSingletonsInstantiated() {
        lastBound = bind();
        context.addApplicationListener(new EnvironmentListener());
    }

    /** The event's keys tell too little, since a setting may hold a placeholder for any other key. */
    private synchronized void refresh() {
        SettingsSnapshot before = Objects.requireNonNull(lastBound);
        SettingsHolder holder = context.getBean(SettingsHolder.class);
        ActiveSettings old = holder.get();
        binding.holdAt(null);
        try {
            SettingsSnapshot bound = bind();
            apply(before.keysThatDifferIn(bound), bound, holder);
            lastBound = bound;
        } catch (RuntimeException wrong) {
            binding.holdAt(holder.snapshot());
            LOG.error("The refreshed sortprop settings are wrong, so the old ones stay in force. " + reason(wrong));
        }
        if (!holder.get().equals(old)) {
            // For /actuator/configprops, where a removed key would otherwise keep its value.
            holder.snapshot().writeTo(context.getBean(PROPERTIES_BEAN, SortpropProperties.class));
            context.getBeansOfType(SettingsListener.class, false, false)
                    .values()
                    .forEach(listener -> listener.onSettings(holder.get()));
        }
    }

    /** By Boot's post-processor alone. Spring Cloud's would take this object for the bean from now on. */
    private SettingsSnapshot bind() {
        SortpropProperties properties = new SortpropProperties();
        context.getBean(ConfigurationPropertiesBindingPostProcessor.class)
                .postProcessBeforeInitialization(properties, PROPERTIES_BEAN);
        return SettingsSnapshot.of(properties, context.getEnvironment());
    }

    private static void apply(List<ConfigurationPropertyName> changed, SettingsSnapshot bound, SettingsHolder holder) {
        SettingsSnapshot inForce = holder.snapshot();
        SettingsSnapshot wanted = inForce.with(changed, bound);
        // The next start would fail on it.
        ActiveSettings.deduplicatorFrom(wanted.writeTo(new SortpropProperties()));
        List<ConfigurationPropertyName> now = inForce.keysThatDifferIn(wanted).stream()
                .filter(key -> key.getNumberOfElements() > 2
                        && CHANGEABLE.contains(key.getElement(2, ConfigurationPropertyName.Form.DASHED)))
                .toList();
        if (!now.isEmpty()) {
            holder.replace(inForce.with(now, wanted));
            LOG.info("A refresh has changed " + join(now) + ".");
        }
        List<ConfigurationPropertyName> later = holder.snapshot().keysThatDifferIn(wanted);
        if (!later.isEmpty()) {
            LOG.warn("The change to " + join(later) + " needs a restart. Until then the old value stays in force.");
        }
    }

    private static String reason(RuntimeException wrong) {
        for (Throwable cause = wrong; cause != null; cause = cause.getCause()) {
            if (cause instanceof InvalidSettingException) {
                return String.valueOf(cause.getMessage());
            }
        }
        String key =
                wrong.getCause() instanceof BindException failed ? "Invalid setting " + failed.getName() + ". " : "";
        return key + NestedExceptionUtils.getMostSpecificCause(wrong).getMessage();
    }

    private static String join(List<ConfigurationPropertyName> keys) {
        return keys.stream().map(Object::toString).collect(joining(", "));
    }

    /** It is no bean, since a listener has a general type of the JDK, by which a library may collect beans. */
    private final class EnvironmentListener implements SmartApplicationListener {

        @Override
        public boolean supportsEventType(Class<? extends ApplicationEvent> eventType) {
            return Supertypes.include(eventType, EVENT);
        }

        /** Ahead of Spring Cloud's rebinding. */
        @Override
        public int getOrder() {
            return HIGHEST_PRECEDENCE;
        }

        @Override
        public void onApplicationEvent(ApplicationEvent event) {
            refresh();
        }
    }
}
