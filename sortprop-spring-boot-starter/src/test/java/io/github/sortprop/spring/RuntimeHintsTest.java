package io.github.sortprop.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.reflection;

import io.github.sortprop.spring.internal.settings.InvalidSettingAnalyzer;
import org.junit.jupiter.api.Test;
import org.springframework.aot.generate.ClassNameGenerator;
import org.springframework.aot.generate.DefaultGenerationContext;
import org.springframework.aot.generate.InMemoryGeneratedFiles;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.aot.ApplicationContextAotGenerator;
import org.springframework.javapoet.ClassName;
import org.springframework.web.util.pattern.PathPatternParser;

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
                .matches(reflection().onType(PathPatternParser.class))
                .matches(reflection().onType(InvalidSettingAnalyzer.class))
                .matches(reflection().onMethod(PolicyLists.class, "setLast"))
                .matches(reflection().onMethod(RequestPolicyLists.class, "setReject"))
                .matches(reflection().onMethod(HeaderSettings.class, "setMode"));
    }
}
