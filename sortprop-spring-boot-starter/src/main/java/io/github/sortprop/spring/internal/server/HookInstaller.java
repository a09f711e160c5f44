package io.github.sortprop.spring.internal.server;

import org.springframework.boot.web.server.WebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;

/** Puts the hook into whichever embedded server Boot builds. Each server's types load only if it is that one. */
public final class HookInstaller implements WebServerFactoryCustomizer<WebServerFactory> {

    private final HookContext hook;

    public HookInstaller(HookContext hook) {
        this.hook = hook;
    }

    @Override
    public void customize(WebServerFactory factory) {
        if (hook.switchedOffBy() == null) {
            for (BootFactory server : BootFactory.values()) {
                hook.attempt(() -> server.addCustomizer(factory, target -> install(server, target)));
            }
        }
    }

    private Object install(BootFactory server, Object target) {
        Object[] customized = {target};
        hook.attempt(() -> {
            switch (server) {
                case TOMCAT -> TomcatHook.install(target, hook);
                case JETTY -> JettyHook.install(target, hook);
                case NETTY -> customized[0] = NettyHook.install(target, hook);
            }
        });
        return customized[0];
    }
}
