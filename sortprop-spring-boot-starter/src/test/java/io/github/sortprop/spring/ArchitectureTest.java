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
import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.http.HeaderNormalizer;
import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.spring.internal.decision.DirectionRules;
import io.github.sortprop.spring.internal.decision.ExcludedPaths;
import io.github.sortprop.spring.internal.decision.RequestDecider.RepeatListener;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {

    private static final String ALGORITHMS = "io.github.sortprop";
    private static final String HTTP = "io.github.sortprop.http";
    private static final String SERVLET = "..servlet..";
    private static final String REACTIVE = "..reactive..";
    private static final String SERVERS = "..internal.server..";
    private static final String DECISION = "..internal.decision";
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
                .and()
                .doNotBelongToAnyOf(ManagementPortConfiguration.class)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..servlet..")
                .check(SOURCE);
        noClasses()
                .that()
                .resideOutsideOfPackages(REACTIVE, SERVERS)
                .and()
                .doNotBelongToAnyOf(ManagementPortConfiguration.class)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..reactive..", "reactor..", "org.reactivestreams..")
                .check(SOURCE);
    }

    @ParameterizedTest
    @CsvSource({
        "tomcat, org.apache.catalina.. org.apache.coyote.. org.apache.tomcat..",
        "jetty, org.eclipse.jetty..",
        "netty, io.netty.. reactor.netty..",
        "undertow, io.undertow.."
    })
    void onlyItsOwnPackageKnowsAServerAndNoneKnowsThatPackage(String server, String packages) {
        String own = "..internal.server." + server;
        noClasses()
                .that()
                .resideOutsideOfPackage(own)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage((packages + " " + own).split(" ", -1))
                .check(SOURCE);
    }

    /** A builder is always named with the type that it builds. */
    @Test
    void noTwoTypesShareANameOrDifferByAPlural() {
        assertThat(SOURCE.stream()
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.matches("|Builder|.*-info"))
                        .map(name -> name.replaceAll("ies$", "y").replaceAll("(?<=x|ss)es$|s$", "")))
                .doesNotHaveDuplicates();
    }

    @Test
    void noAdapterDecidesOrReports() {
        noClasses()
                .that()
                .resideInAnyPackage(SERVLET, REACTIVE, SERVERS)
                .should()
                .callMethod(HeaderNormalizer.class, "normalize", List.class)
                .orShould()
                .callMethod(HeaderNormalizer.class, "normalize", HeaderLines.class)
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(
                        DirectionRules.class,
                        ExcludedPaths.class,
                        RepeatListener.class,
                        HeaderPolicy.class,
                        SortpropProperties.Mode.class)
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("..internal.report")
                .check(SOURCE);
    }

    @Test
    void theDecisionKnowsNothingElseOfTheStarter() {
        noClasses()
                .that()
                .resideInAPackage(DECISION)
                .should()
                .dependOnClassesThat(
                        resideInAPackage("io.github.sortprop.spring..").and(not(resideInAPackage(DECISION))))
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
                        "HeaderRulesCustomizer",
                        "HeaderSettings",
                        "Mode",
                        "RequestHeaders",
                        "ResponseHeaders",
                        "PolicyLists",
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
