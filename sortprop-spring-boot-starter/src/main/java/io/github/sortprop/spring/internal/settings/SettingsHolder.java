package io.github.sortprop.spring.internal.settings;

import io.github.sortprop.spring.SortpropProperties;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;

/** Holds the settings in force. Requests take no lock for them. */
public final class SettingsHolder {

    private final SortpropProperties atStartUp;
    private final ConfigurableApplicationContext context;
    private final List<Consumer<ActiveSettings>> watchers = new ArrayList<>();
    private volatile @Nullable ActiveSettings active;

    public SettingsHolder(SortpropProperties atStartUp, ConfigurableApplicationContext context) {
        this.atStartUp = atStartUp;
        this.context = context;
    }

    /** Filters are created before the controllers that the rules learn from, so the rules are built at the first call. */
    public ActiveSettings get() {
        ActiveSettings now = active;
        return now != null ? now : start();
    }

    /** Tells the watcher of the settings now, and whenever a refresh has put others in force. */
    public synchronized void watch(Consumer<ActiveSettings> watcher) {
        watchers.add(watcher);
        watcher.accept(get());
    }

    synchronized void replace(ActiveSettings next) {
        active = next;
        watchers.forEach(watcher -> watcher.accept(next));
    }

    private synchronized ActiveSettings start() {
        if (active == null) {
            // The threshold is checked even where the app has its own bean.
            RulesReader.deduplicator(atStartUp);
            active = RulesReader.read(
                    atStartUp, AppRules.of(context, atStartUp.requestHeaders().enabled()));
            context.addApplicationListener(new SettingsRefresh(this, context));
        }
        return active;
    }
}
