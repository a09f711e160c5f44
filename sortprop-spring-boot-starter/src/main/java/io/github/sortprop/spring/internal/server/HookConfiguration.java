package io.github.sortprop.spring.internal.server;

import io.github.sortprop.spring.internal.decision.Direction;
import io.github.sortprop.spring.internal.settings.ConditionalOnEnabled;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.web.server.WebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ImportRuntimeHints;

/** Installs the context's hook. From Boot 4 on, an app with no embedded server lacks the customizer's type. */
@ConditionalOnEnabled(Direction.REQUEST)
@ConditionalOnClass(name = "org.springframework.boot.web.server.WebServerFactoryCustomizer")
@ImportRuntimeHints(KnownServers.class)
public final class HookConfiguration {

    @Bean
    WebServerFactoryCustomizer<WebServerFactory> sortpropHookInstaller(HookContext hook) {
        return hook::installIn;
    }
}
