package io.github.sortprop.spring.reactive;

import io.github.sortprop.spring.SortpropAutoConfiguration;
import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.internal.reactive.ReactiveConfiguration;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Import;
import reactor.core.publisher.Mono;

/** Registers the header filters and the server's hook in a WebFlux app. */
@AutoConfiguration(after = SortpropAutoConfiguration.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
@ConditionalOnClass(Mono.class)
@ConditionalOnBean(RequestDecider.class)
@Import(ReactiveConfiguration.class)
public final class SortpropReactiveAutoConfiguration {

    SortpropReactiveAutoConfiguration() {}
}
