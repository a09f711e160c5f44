package io.github.sortprop.spring;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.github.sortprop.PropertyDeduplicator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    private static final String ALGORITHMS = "io.github.sortprop";
    private static final String HTTP = "io.github.sortprop.http";
    private static final String SERVLET = "..servlet..";
    private static final String REACTIVE = "..reactive..";
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .importUrls(Stream.of(PropertyDeduplicator.class, SortpropProperties.class)
                    .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                    .toList());

    @Test
    void theAlgorithmsKnowNoHttp() {
        classes()
                .that()
                .resideInAPackage(ALGORITHMS)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(ALGORITHMS, "java.lang..", "java.nio", "java.util..", "org.jspecify..")
                .check(SOURCE);
    }

    @Test
    void theHeaderRulesKnowNoFramework() {
        classes()
                .that()
                .resideInAPackage(HTTP)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(HTTP, ALGORITHMS, "java.lang..", "java.util..", "org.jspecify..")
                .check(SOURCE);
    }

    @Test
    void onlyItsOwnAdapterKnowsAWebStack() {
        noClasses()
                .that()
                .resideOutsideOfPackage(SERVLET)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..servlet..")
                .check(SOURCE);
        noClasses()
                .that()
                .resideOutsideOfPackage(REACTIVE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..reactive..", "reactor..", "org.reactivestreams..")
                .check(SOURCE);
    }

    /** A type that joins this list stays for good. */
    @Test
    void thePublicTypesAreThese() {
        assertThat(SOURCE.stream()
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC)
                                && !type.getPackageName().contains(".internal"))
                        .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrder(
                        "Property",
                        "Keep",
                        "Strategy",
                        "PropertyDeduplicator",
                        "Builder",
                        "HeaderNormalizer",
                        "Builder",
                        "HeaderPolicy",
                        "NormalizedHeaders",
                        "HeaderEvent",
                        "HeaderOutcome",
                        "SortpropProperties",
                        "HeaderSettings",
                        "Mode",
                        "RequestHeaderSettings",
                        "ResponseHeaderSettings",
                        "PolicyLists",
                        "RequestPolicyLists",
                        "SortpropAutoConfiguration",
                        "SortpropServletAutoConfiguration",
                        "SortpropReactiveAutoConfiguration",
                        "ReceivedHeaders",
                        "ReactiveReceivedHeaders");
    }
}
