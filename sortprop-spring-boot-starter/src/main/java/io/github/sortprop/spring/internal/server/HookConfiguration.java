package io.github.sortprop.spring.internal.server;

import io.github.sortprop.spring.internal.settings.OnEnabledCondition;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.web.server.WebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.ImportRuntimeHints;

/** Installs the context's hook. From Boot 4 on, an app with no embedded server lacks the customizer's type. */
@Conditional(OnEnabledCondition.ForRequests.class)
@ConditionalOnClass(name = "org.springframework.boot.web.server.WebServerFactoryCustomizer")
@ImportRuntimeHints(KnownServers.class)
public final class HookConfiguration {

    @Bean
    WebServerFactoryCustomizer<WebServerFactory> sortpropHookInstaller(HookContext hook) {
        return hook::installIn;
    }
}
