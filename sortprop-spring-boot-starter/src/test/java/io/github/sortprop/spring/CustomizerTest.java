package io.github.sortprop.spring;

import static io.github.sortprop.http.HeaderPolicy.COLLAPSE;
import static io.github.sortprop.http.HeaderPolicy.FIRST;
import static io.github.sortprop.http.HeaderPolicy.LAST;
import static io.github.sortprop.http.HeaderPolicy.PRESERVE;
import static io.github.sortprop.http.HeaderPolicy.REJECT;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.http.HeaderNormalizer;
import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.http.HeaderSyntax;
import io.github.sortprop.spring.internal.decision.RuleSet;
import io.github.sortprop.spring.internal.settings.SettingsHolder;
import io.github.sortprop.spring.support.EitherStackController;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;

@ExtendWith(OutputCaptureExtension.class)
class CustomizerTest {

    private static final String REQUESTS = "sortprop.request-headers.";

    private final WebApplicationContextRunner plain =
            new WebApplicationContextRunner().withConfiguration(AutoConfigurationTest.ALL);
    private final WebApplicationContextRunner platform = with(
            plain,
            "platform",
            rules -> rules.policy(REJECT, "X-Acme-User", "X-Edge-*")
                    .policy(LAST, "X-Acme-Hop")
                    .commaFree("X-Acme-User"));

    @Test
    void theAppsListsAddToThePlatforms() {
        platform.withPropertyValues(REQUESTS + "policies.reject=X-Order-Id", REQUESTS + "comma-free=X-Order-Id")
                .run(context -> assertThat(List.of("X-Acme-User", "X-Order-Id"))
                        .map(requests(context)::ruleFor)
                        .allMatch(rule -> rule.policy() == REJECT && rule.syntax() == HeaderSyntax.COMMA));
    }

    @Test
    void eachIsCalledOnceInItsOrder() {
        plain.withUserConfiguration(Ordered.class)
                .run(context -> assertThat(context.getBean(Ordered.class).calls).containsExactly("early", "late"));
    }

    @ParameterizedTest
    @CsvSource({
        "last,     x-acme-user, X-Acme-User, LAST,     X-Acme-User",
        "collapse, X-Edge-*,    X-Edge-A,    COLLAPSE, X-Edge-*",
        "preserve, X-Edge-A,    X-Edge-A,    PRESERVE, X-Edge-*",
        "first,    X-Edge-A*,   X-Edge-AB,   FIRST,    X-Edge-*",
        "reject,   X-Acme-User, X-Acme-User, REJECT,",
        "first,    X-Acme-Hop,  X-Acme-Hop,  FIRST,",
        "last,     X-Acme-*,    X-Acme-User, REJECT,",
        "last,     X-Edg*,      X-Edge-A,    REJECT,",
        "last,     X-Api-Key,   X-Api-Key,   LAST,"
    })
    void aSettingWinsForTheSameNameOrPrefixAndWarnsOfEachRejectThatItWeakens(
            String policy, String item, String name, HeaderPolicy expected, String weakened, CapturedOutput log) {
        platform.withPropertyValues(REQUESTS + "policies." + policy + "=" + item)
                .run(context ->
                        assertThat(requests(context).ruleFor(name).policy()).isEqualTo(expected));

        assertThat(warnings(log))
                .hasSize(weakened == null ? 0 : 1)
                .allSatisfy(line -> assertThat(line)
                        .contains(item + " under " + REQUESTS + "policies." + policy, "gives to " + weakened + ","));
    }

    @Test
    void aSettingWinsForTheDefaultPolicy(CapturedOutput log) {
        WebApplicationContextRunner strict = with(plain, "strict", rules -> rules.defaultPolicy(REJECT));
        strict.withBean(EitherStackController.class).run(context -> {
            assertThat(requests(context).defaultPolicy()).isEqualTo(REJECT);
            assertThat(requests(context).ruleFor("X-Item").policy()).isEqualTo(PRESERVE);
        });
        assertThat(warnings(log)).isEmpty();

        strict.withPropertyValues(REQUESTS + "default-policy=collapse", REQUESTS + "policies.last=X-Hop")
                .run(context -> assertThat(requests(context).defaultPolicy()).isEqualTo(COLLAPSE));
        assertThat(warnings(log))
                .satisfiesExactly(
                        line -> assertThat(line).contains("X-Hop under", "headers in no list"),
                        line -> assertThat(line).contains("collapse as " + REQUESTS + "default-policy"));
    }

    @ParameterizedTest
    @CsvSource({"'', COLLAPSE", "preserve, PRESERVE", "last, LAST"})
    void theResponsesDefaultPolicyWinsOnlyWhereItIsWritten(String written, HeaderPolicy expected) {
        HeaderRulesCustomizer responses = new HeaderRulesCustomizer() {
            @Override
            public void customizeRequests(HeaderNormalizer.Builder rules) {}

            @Override
            public void customizeResponses(HeaderNormalizer.Builder rules) {
                rules.defaultPolicy(COLLAPSE).policy(LAST, "X-Acme-Node");
            }
        };
        with(plain, "responses", responses)
                .withPropertyValues("sortprop.response-headers.default-policy=" + written)
                .run(context -> {
                    HeaderNormalizer normalizer = rules(context).responses().normalizer();
                    assertThat(normalizer.defaultPolicy()).isEqualTo(expected);
                    assertThat(normalizer.ruleFor("X-Acme-Node").policy()).isEqualTo(LAST);
                    assertThat(requests(context).ruleFor("X-Acme-Node").policy())
                            .isEqualTo(COLLAPSE);
                });
    }

    @Test
    void twoThatDisagreeStopTheStartUpAndAreNamed() {
        with(platform, "echo", rules -> rules.policy(REJECT, "x-acme-user"))
                .run(context -> assertThat(context).hasNotFailed());
        with(platform, "team", rules -> rules.policy(LAST, "x-acme-user"))
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasStackTraceContaining("HeaderRulesCustomizer team, after platform.")
                        .hasMessageContaining("'x-acme-user' is under two policies, reject and last"));
        with(with(plain, "one", rules -> rules.defaultPolicy(FIRST)), "two", rules -> rules.defaultPolicy(LAST))
                .run(context ->
                        assertThat(context).getFailure().hasMessageContainingAll("two, after one", "first and last"));
    }

    @Test
    void twoSettingsMustStillAgree() {
        platform.withPropertyValues(REQUESTS + "policies.first=X-Acme-User", REQUESTS + "policies.last=X-Acme-User")
                .run(context -> assertThat(context).getFailure().hasMessageContaining("two policies, first and last"));
    }

    @Test
    void theWarningsAndTheAdviceTellACustomizerFromASetting(CapturedOutput log) {
        with(platform, "wide", rules -> rules.policy(LAST, "X-Api-*"))
                .withPropertyValues(REQUESTS + "mode=report")
                .run(context -> {
                    ReportingTest.send(context, "X-Acme-User", "a", "b");
                    ReportingTest.send(context, "X-Acme-Hop", "a", "b");
                });

        assertThat(warnings(log))
                .satisfiesExactly(
                        line -> assertThat(line).contains("The prefix X-Api-* of a HeaderRulesCustomizer switches off"),
                        line -> assertThat(line).contains("put it under " + REQUESTS + "policies.first"));
        assertThat(log).contains("A HeaderRulesCustomizer asks for that.");
    }

    private static WebApplicationContextRunner with(
            WebApplicationContextRunner runner, String name, HeaderRulesCustomizer customizer) {
        return runner.withBean(name, HeaderRulesCustomizer.class, () -> customizer);
    }

    private static RuleSet rules(ApplicationContext context) {
        return context.getBean(SettingsHolder.class).get().rules();
    }

    private static HeaderNormalizer requests(ApplicationContext context) {
        return rules(context).requests().normalizer();
    }

    private static List<String> warnings(CapturedOutput log) {
        return log.getOut().lines().filter(line -> line.contains("WARN")).toList();
    }

    static class Ordered {

        private final List<String> calls = new ArrayList<>();

        @Bean
        @Order(2)
        HeaderRulesCustomizer late() {
            return rules -> calls.add("late");
        }

        @Bean
        @Order(1)
        HeaderRulesCustomizer early() {
            return rules -> calls.add("early");
        }
    }
}
