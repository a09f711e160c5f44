package io.github.sortprop.spring.internal.settings;

import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

/**
 * Reads {@code enabled} as the binder does. {@code @ConditionalOnProperty} compares text, so {@code yes}, an empty value
 * or a trailing space would switch the checks off in silence.
 */
public abstract class OnEnabledCondition extends SpringBootCondition {

    private final String key;
    private final boolean byDefault;

    private OnEnabledCondition(String key, boolean byDefault) {
        this.key = key;
        this.byDefault = byDefault;
    }

    @Override
    public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
        boolean enabled =
                Binder.get(context.getEnvironment()).bind(key, Boolean.class).orElse(byDefault);
        return new ConditionOutcome(enabled, key + " is " + enabled);
    }

    /** Matches when request headers are normalized. */
    public static final class ForRequests extends OnEnabledCondition {

        ForRequests() {
            super("sortprop.request-headers.enabled", true);
        }
    }

    /** Matches when response headers are normalized. */
    public static final class ForResponses extends OnEnabledCondition {

        ForResponses() {
            super("sortprop.response-headers.enabled", false);
        }
    }
}
