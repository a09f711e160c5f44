package io.github.sortprop.spring;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.http.HeaderNormalizer;
import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.spring.internal.decision.DirectionRules;
import io.github.sortprop.spring.internal.decision.ExcludedPaths;
import io.github.sortprop.spring.internal.decision.RepeatListener;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    private static final String ALGORITHMS = "io.github.sortprop";
    private static final String HTTP = "io.github.sortprop.http";
    private static final String SERVLET = "..servlet..";
    private static final String REACTIVE = "..reactive..";
    private static final String SERVERS = "..internal.server";
    private static final String GUARD = "..internal.decision";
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
                .resideOutsideOfPackages(SERVLET, SERVERS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..servlet..")
                .check(SOURCE);
        noClasses()
                .that()
                .resideOutsideOfPackages(REACTIVE, SERVERS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..reactive..", "reactor..", "org.reactivestreams..")
                .check(SOURCE);
    }

    @Test
    void onlyTheHooksPackageKnowsAServer() {
        noClasses()
                .that()
                .resideOutsideOfPackage(SERVERS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.apache.catalina..",
                        "org.apache.coyote..",
                        "org.apache.tomcat..",
                        "org.eclipse.jetty..",
                        "io.netty..",
                        "reactor.netty..",
                        "io.undertow..")
                .check(SOURCE);
    }

    @Test
    void noAdapterJudgesOrReports() {
        noClasses()
                .that()
                .resideInAnyPackage(SERVLET, REACTIVE, SERVERS)
                .should()
                .callMethod(HeaderNormalizer.class, "normalize", List.class)
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(
                        DirectionRules.class,
                        ExcludedPaths.class,
                        RepeatListener.class,
                        HeaderPolicy.class,
                        HeaderSettings.Mode.class)
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("..internal.report")
                .check(SOURCE);
    }

    @Test
    void theGuardKnowsNothingElseOfTheStarter() {
        noClasses()
                .that()
                .resideInAPackage(GUARD)
                .should()
                .dependOnClassesThat(
                        resideInAPackage("io.github.sortprop.spring..").and(not(resideInAPackage(GUARD))))
                .check(SOURCE);
    }

    @Test
    void theInternalPackagesFormNoCycle() {
        slices().matching("..spring.internal.(**)").should().beFreeOfCycles().check(SOURCE);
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
                        "HeaderLines",
                        "Builder",
                        "HeaderRule",
                        "Origin",
                        "HeaderSyntax",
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
                        "RepeatedHeadersEvent",
                        "RefusalHandler",
                        "ReactiveRefusalHandler",
                        "ReceivedHeaders",
                        "ReactiveReceivedHeaders");
    }
}
