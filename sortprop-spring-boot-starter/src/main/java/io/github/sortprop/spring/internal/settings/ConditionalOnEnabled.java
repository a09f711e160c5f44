package io.github.sortprop.spring.internal.settings;

import io.github.sortprop.spring.internal.decision.Direction;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.type.AnnotatedTypeMetadata;

/**
 * Matches if any of the directions is enabled, as the binder reads it. {@code @ConditionalOnProperty} compares text, so
 * {@code yes}, an empty value or a trailing space would switch the checks off in silence.
 */
@Retention(RetentionPolicy.RUNTIME)
@Conditional(ConditionalOnEnabled.OnEnabledCondition.class)
public @interface ConditionalOnEnabled {

    Direction[] value();

    final class OnEnabledCondition implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            Binder binder = Binder.get(context.getEnvironment());
            return Stream.of(metadata.getAnnotations()
                            .get(ConditionalOnEnabled.class)
                            .getEnumArray("value", Direction.class))
                    .anyMatch(direction -> binder.bind(direction.key("enabled"), Boolean.class)
                            .orElse(direction == Direction.REQUEST));
        }
    }
}
