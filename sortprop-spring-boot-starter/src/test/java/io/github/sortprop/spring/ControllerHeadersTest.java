package io.github.sortprop.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.http.HeaderSyntax;
import io.github.sortprop.spring.internal.settings.SettingsHolder;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ApplicationContext;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RestController;

/** A header that a controller binds to a collection is preserved, and one that it binds to a number loses joined copies. */
@ExtendWith(OutputCaptureExtension.class)
class ControllerHeadersTest {

    private final WebApplicationContextRunner runner = new WebApplicationContextRunner()
            .withConfiguration(AutoConfigurationTest.ALL)
            .withPropertyValues("app.header=X-Placeholder")
            .withBean(Items.class, Items::new, definition -> definition.setLazyInit(true))
            .withBean(Advice.class);

    @ParameterizedTest
    @CsvSource({
        "X-List, PRESERVE",
        "X-Set, PRESERVE",
        "X-Array, PRESERVE",
        "X-Optional, PRESERVE",
        "X-Optional-Array, PRESERVE",
        "byName, PRESERVE",
        "X-Placeholder, PRESERVE",
        "X-Interface, PRESERVE",
        "X-Generic, PRESERVE",
        "X-Advice, PRESERVE",
        "X-Single, COLLAPSE",
        "X-Optional-Single, COLLAPSE",
        "all, COLLAPSE",
        "Accept, PRESERVE",
        "X-Request-Id, PRESERVE",
        "X-Api-Key, REJECT"
    })
    void byDefault(String name, HeaderPolicy expected) {
        runner.run(context -> assertThat(policy(context, name)).isEqualTo(expected));
    }

    @ParameterizedTest
    @CsvSource({
        "X-Int, REPEAT", "X-Decimal, REPEAT", "X-Flag, REPEAT", "X-Id, REPEAT", "X-Day, REPEAT",
                "X-Optional-Long, REPEAT",
        "X-Version, REPEAT", "X-Single, LINE", "X-Array, LINE", "X-Formatted, LINE", "X-Both, LINE", "X-User-Id, LINE"
    })
    void aValueThatCannotHoldACommaLosesJoinedCopiesWhateverTheDefaultPolicy(String name, HeaderSyntax expected) {
        runner.withPropertyValues(
                        "spring.mvc.apiversion.use.header=X-Version", "sortprop.request-headers.default-policy=last")
                .run(context -> assertThat(context.getBean(SettingsHolder.class)
                                .get()
                                .rules()
                                .requests()
                                .normalizer()
                                .ruleFor(name)
                                .syntax())
                        .isEqualTo(expected));
    }

    @Test
    void aListOrADefaultPolicyComesFirst() {
        runner.withPropertyValues("sortprop.request-headers.policies.last=X-List,X-Opt*")
                .run(context -> {
                    assertThat(policy(context, "X-List")).isEqualTo(HeaderPolicy.LAST);
                    assertThat(policy(context, "X-Optional")).isEqualTo(HeaderPolicy.LAST);
                    assertThat(policy(context, "X-Set")).isEqualTo(HeaderPolicy.PRESERVE);
                });
        runner.withPropertyValues("sortprop.request-headers.default-policy=first")
                .run(context -> assertThat(policy(context, "X-List")).isEqualTo(HeaderPolicy.FIRST));
    }

    @Test
    void collapseAsTheDefaultPolicyLeavesTheListsPreserved() {
        runner.withPropertyValues("sortprop.request-headers.default-policy=collapse")
                .run(context -> {
                    assertThat(policy(context, "X-List")).isEqualTo(HeaderPolicy.PRESERVE);
                    assertThat(policy(context, "X-Single")).isEqualTo(HeaderPolicy.COLLAPSE);
                });
    }

    @Test
    void oneLineNamesThemAndAnotherWhatCannotBeTold(CapturedOutput log) {
        runner.run(context -> assertThat(context).hasNotFailed());
        assertThat(log.getOut())
                .containsOnlyOnce(
                        "Accept, byName, X-Advice, X-Array, X-Generic, X-Interface, X-List, X-Optional, X-Optional-Array, X-Placeholder, X-Request-Id, X-Set")
                .containsOnlyOnce("#{@names.item}")
                .contains("policies.preserve");
    }

    private static HeaderPolicy policy(ApplicationContext context, String name) {
        return context.getBean(SettingsHolder.class)
                .get()
                .rules()
                .requests()
                .normalizer()
                .ruleFor(name)
                .policy();
    }

    interface Api<T> {

        @GetMapping("/api")
        void api(@RequestHeader("X-Interface") List<String> values);

        @GetMapping("/generic")
        default void generic(@RequestHeader("X-Generic") T values) {}
    }

    @RestController
    static class Items implements Api<List<String>> {

        Items() {
            throw new AssertionError("The search must not create a controller");
        }

        @Override
        public void api(List<String> values) {}

        @GetMapping("/")
        void lists(
                @RequestHeader("X-List") List<String> list,
                @RequestHeader(name = "X-Set", required = false) Set<Integer> set,
                @RequestHeader("X-Array") long[] array,
                @RequestHeader("X-Optional") Optional<List<String>> optional,
                @RequestHeader("X-Optional-Array") Optional<String[]> optionalArray,
                @RequestHeader Collection<String> byName,
                @RequestHeader("${app.header}") List<String> placeholder,
                @RequestHeader("#{@names.item}") List<String> expression,
                @RequestHeader("#{@names.item}") List<String> sameExpression) {}

        @GetMapping("/single-values")
        void singleValues(
                @RequestHeader("X-Int") int number,
                @RequestHeader("X-Decimal") BigDecimal decimal,
                @RequestHeader("X-Flag") boolean flag,
                @RequestHeader("X-Id") UUID id,
                @RequestHeader("X-Day") DayOfWeek day,
                @RequestHeader("X-Optional-Long") Optional<Long> optional,
                @RequestHeader("X-Formatted") @NumberFormat(pattern = "#,###") int formatted,
                @RequestHeader("x-both") int alsoText,
                @RequestHeader("X-User-Id") long inTheTable) {}

        @GetMapping("/others")
        void others(
                @RequestHeader("X-Both") String alsoNumber,
                @RequestHeader("X-Single") String single,
                @RequestHeader("X-Optional-Single") Optional<String> optional,
                @RequestHeader Map<String, String> all,
                @RequestHeader("Accept") List<String> inTheTable,
                @RequestHeader("X-Request-Id") List<String> alsoInTheTable,
                @RequestHeader("X-Api-Key") List<String> credential) {}
    }

    @ControllerAdvice
    static class Advice {

        @ModelAttribute
        void common(@RequestHeader("X-Advice") List<String> values) {}
    }
}
