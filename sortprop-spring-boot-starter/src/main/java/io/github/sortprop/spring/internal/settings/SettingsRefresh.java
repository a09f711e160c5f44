package io.github.sortprop.spring.internal.settings;

import static io.github.sortprop.spring.internal.Logs.LOG;

import io.github.sortprop.spring.SortpropProperties;
import io.github.sortprop.spring.SortpropProperties.RequestHeaders;
import io.github.sortprop.spring.SortpropProperties.ResponseHeaders;
import io.github.sortprop.spring.internal.Reflection;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.context.properties.ConstructorBound;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.event.SmartApplicationListener;
import org.springframework.core.NestedExceptionUtils;

/**
 * Has Boot bind a new record when Spring Cloud has refreshed the environment, and puts it in force. This is no bean, since a
 * listener has a general type of the JDK, by which a library may collect beans.
 */
record SettingsRefresh(SettingsHolder holder, BeanFactory beans) implements SmartApplicationListener {

    /** Known by its name, so that the starter needs no Spring Cloud. */
    @Override
    public boolean supportsEventType(Class<? extends ApplicationEvent> type) {
        return Reflection.isOrExtends(type, "org.springframework.cloud.context.environment.EnvironmentChangeEvent");
    }

    /** Ahead of Spring Cloud's rebinding, which may fail on another bean. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    /** The event's keys tell too little, since a setting may hold a placeholder for any other key. */
    @Override
    public synchronized void onApplicationEvent(ApplicationEvent event) {
        try {
            refresh((SortpropProperties) ConstructorBound.from(beans, "sortprop", SortpropProperties.class));
        } catch (RuntimeException wrong) {
            String key =
                    wrong.getCause() instanceof BindException failed ? "Cannot bind " + failed.getName() + ". " : "";
            LOG.error("The refreshed sortprop settings are wrong, so the old ones stay in force. " + key
                    + NestedExceptionUtils.getMostSpecificCause(wrong).getMessage());
        }
    }

    private void refresh(SortpropProperties bound) {
        // The next start would fail on a wrong threshold.
        RulesReader.deduplicator(bound);
        ActiveSettings old = holder.get();
        SortpropProperties next = withRulesOf(bound, old.properties());
        if (!next.equals(old.properties())) {
            ActiveSettings checked = RulesReader.read(next, old.app());
            LOG.info("A refresh has changed " + SettingKeys.thatDiffer(old.properties(), next) + ".");
            holder.replace(checked);
        }
        if (!next.equals(bound)) {
            LOG.warn("The change to " + SettingKeys.thatDiffer(next, bound)
                    + " needs a restart. Until then the old value stays in force.");
        }
    }

    /** The other keys have shaped beans, filters and the server, so they stay. */
    private static SortpropProperties withRulesOf(SortpropProperties bound, SortpropProperties old) {
        RequestHeaders in = bound.requestHeaders();
        ResponseHeaders out = bound.responseHeaders();
        RequestHeaders oldIn = old.requestHeaders();
        return new SortpropProperties(
                old.strategy(),
                old.keep(),
                old.fallbackThreshold(),
                new RequestHeaders(
                        oldIn.enabled(),
                        in.mode(),
                        in.defaultPolicy(),
                        in.policies(),
                        in.commaFree(),
                        in.excludePaths(),
                        oldIn.inServer(),
                        oldIn.order()),
                new ResponseHeaders(
                        old.responseHeaders().enabled(),
                        out.mode(),
                        out.defaultPolicy(),
                        out.policies(),
                        out.commaFree(),
                        out.excludePaths()));
    }
}
