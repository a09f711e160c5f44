package io.github.sortprop.spring.internal.report;

import io.github.sortprop.spring.RepeatedHeadersEvent;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.PayloadApplicationEvent;
import org.springframework.context.event.AbstractApplicationEventMulticaster;
import org.springframework.context.event.SimpleApplicationEventMulticaster;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;

/**
 * Tells whether anything listens for a {@link RepeatedHeadersEvent} at this moment, so that none is built in vain. Spring
 * keeps that answer cached, behind a protected method. In any doubt, something listens.
 */
final class EventAudience {

    private static final @Nullable Method LISTENERS = ReflectionUtils.findMethod(
            AbstractApplicationEventMulticaster.class,
            "getApplicationListeners",
            ApplicationEvent.class,
            ResolvableType.class);

    private static final boolean ACCESSIBLE = LISTENERS != null && LISTENERS.trySetAccessible();

    private final ApplicationEvent probe;
    private final ResolvableType type;
    private final List<Object> multicasters = new ArrayList<>();

    EventAudience(ApplicationContext context) {
        probe = new PayloadApplicationEvent<>(
                context, new RepeatedHeadersEvent("", "", "", true, List.of(), List.of()));
        type = ResolvableType.forInstance(probe);
        // An event goes to the parent contexts too.
        for (ApplicationContext next = context; next != null; next = next.getParent()) {
            multicasters.add(
                    next.containsLocalBean(AbstractApplicationContext.APPLICATION_EVENT_MULTICASTER_BEAN_NAME)
                            ? next.getBean(AbstractApplicationContext.APPLICATION_EVENT_MULTICASTER_BEAN_NAME)
                            : next);
        }
    }

    boolean exists() {
        for (Object multicaster : multicasters) {
            if (multicaster.getClass() != SimpleApplicationEventMulticaster.class || !isUnheard(multicaster)) {
                return true;
            }
        }
        return false;
    }

    private boolean isUnheard(Object multicaster) {
        try {
            return LISTENERS != null
                    && ACCESSIBLE
                    && LISTENERS.invoke(multicaster, probe, type) instanceof Collection<?> listeners
                    && listeners.isEmpty();
        } catch (ReflectiveOperationException | RuntimeException | LinkageError outOfReach) {
            return false;
        }
    }
}
