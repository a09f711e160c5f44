package io.github.sortprop.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.proxies;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.reflection;

import io.github.sortprop.spring.internal.server.KnownServers;
import io.undertow.server.handlers.form.FormParserFactory;
import org.eclipse.jetty.ee10.servlet.ServletApiRequest;
import org.eclipse.jetty.ee10.servlet.ServletChannel;
import org.junit.jupiter.api.Test;
import org.springframework.aot.generate.ClassNameGenerator;
import org.springframework.aot.generate.DefaultGenerationContext;
import org.springframework.aot.generate.InMemoryGeneratedFiles;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.boot.web.embedded.jetty.ConfigurableJettyWebServerFactory;
import org.springframework.boot.web.embedded.jetty.JettyServerCustomizer;
import org.springframework.boot.web.embedded.netty.NettyReactiveWebServerFactory;
import org.springframework.boot.web.embedded.netty.NettyServerCustomizer;
import org.springframework.boot.web.embedded.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.web.embedded.tomcat.TomcatContextCustomizer;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.aot.ApplicationContextAotGenerator;
import org.springframework.javapoet.ClassName;

class RuntimeHintsTest {

    @Test
    void anAotBuildHintsAllThatIsLoadedByName() {
        DefaultGenerationContext generation = new DefaultGenerationContext(
                new ClassNameGenerator(ClassName.get("test", "App")), new InMemoryGeneratedFiles());
        try (AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext()) {
            context.register(SortpropAutoConfiguration.class);
            new ApplicationContextAotGenerator().processAheadOfTime(context, generation);
        }
        assertThat(generation.getRuntimeHints())
                .matches(reflection().onMethod(SortpropProperties.class, "requestHeaders"))
                .matches(reflection().onMethod(SortpropProperties.RequestHeaders.class, "mode"))
                .matches(reflection().onMethod(SortpropProperties.PolicyLists.class, "reject"))
                .matches(reflection()
                        .onConstructor(SortpropProperties.PolicyLists.class.getDeclaredConstructors()[0]));
    }

    @Test
    void theHooksReflectionIsHinted() {
        RuntimeHints hints = new RuntimeHints();
        new KnownServers().registerHints(hints, getClass().getClassLoader());
        assertThat(hints)
                .matches(reflection().onMethod(ConfigurableTomcatWebServerFactory.class, "addContextCustomizers"))
                .matches(reflection().onMethod(ConfigurableJettyWebServerFactory.class, "addServerCustomizers"))
                .matches(reflection().onMethod(NettyReactiveWebServerFactory.class, "addServerCustomizers"))
                .matches(reflection().onField(org.apache.coyote.Request.class, "headers"))
                .matches(reflection().onField(ServletChannel.class, "_request"))
                .matches(reflection().onField(ServletApiRequest.class, "_servletChannel"))
                .matches(reflection().onField(FormParserFactory.class, "ATTACHMENT_KEY"))
                .matches(proxies().forInterfaces(TomcatContextCustomizer.class))
                .matches(proxies().forInterfaces(JettyServerCustomizer.class))
                .matches(proxies().forInterfaces(NettyServerCustomizer.class));
    }
}
