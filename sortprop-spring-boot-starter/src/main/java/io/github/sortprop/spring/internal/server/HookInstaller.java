package io.github.sortprop.spring.internal.server;

import org.springframework.boot.web.server.WebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;

/** Puts the hook into whichever embedded server Boot builds. Each server's types load only if it is that one. */
public final class HookInstaller implements WebServerFactoryCustomizer<WebServerFactory> {

    private final Hook hook;

    public HookInstaller(Hook hook) {
        this.hook = hook;
    }

    @Override
    public void customize(WebServerFactory factory) {
        if (hook.switchedOffBy() == null) {
            for (BootServer server : BootServer.values()) {
                hook.attempt(() -> server.addCustomizer(factory, target -> install(server, target)));
            }
        }
    }

    private Object install(BootServer server, Object target) {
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
