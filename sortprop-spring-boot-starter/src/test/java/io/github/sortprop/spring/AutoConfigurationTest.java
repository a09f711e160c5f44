package io.github.sortprop.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verifyNoInteractions;

import io.github.sortprop.Keep;
import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.Strategy;
import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.internal.report.MicrometerEventCounter;
import io.github.sortprop.spring.internal.settings.SettingsHolder;
import io.github.sortprop.spring.reactive.ReactiveRefusalHandler;
import io.github.sortprop.spring.reactive.SortpropReactiveAutoConfiguration;
import io.github.sortprop.spring.servlet.RefusalHandler;
import io.github.sortprop.spring.servlet.SortpropServletAutoConfiguration;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.LazyInitializationBeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.AbstractApplicationContextRunner;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.context.AnnotationConfigServletWebApplicationContext;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.http.HttpStatus;
import org.springframework.mock.http.server.reactive.MockServerHttpRequest;
import org.springframework.mock.web.server.MockServerWebExchange;
import org.springframework.web.context.support.StandardServletEnvironment;
import org.springframework.web.server.WebFilter;
import reactor.core.publisher.Mono;

@ExtendWith(OutputCaptureExtension.class)
class AutoConfigurationTest {

    static final AutoConfigurations ALL = AutoConfigurations.of(
            SortpropAutoConfiguration.class,
            SortpropServletAutoConfiguration.class,
            SortpropReactiveAutoConfiguration.class);

    private static final PropertyDeduplicator KEEPS_LAST =
            PropertyDeduplicator.builder().keep(Keep.LAST).build();

    private final WebApplicationContextRunner servlet = new WebApplicationContextRunner().withConfiguration(ALL);
    private final ReactiveWebApplicationContextRunner reactive =
            new ReactiveWebApplicationContextRunner().withConfiguration(ALL);

    @Test
    void withoutAWebStackOnlyTheBeanLoads(CapturedOutput log) {
        new ApplicationContextRunner()
                .withConfiguration(ALL)
                .withPropertyValues("sortprop.strategy=map", "sortprop.keep=last", "sortprop.fallback-threshold=7")
                .run(context -> {
                    assertThat(context.getBean(PropertyDeduplicator.class))
                            .extracting(
                                    PropertyDeduplicator::strategy,
                                    PropertyDeduplicator::keep,
                                    PropertyDeduplicator::fallbackThreshold)
                            .containsExactly(Strategy.MAP, Keep.LAST, 7);
                    assertThat(context)
                            .doesNotHaveBean(RequestDecider.class)
                            .doesNotHaveBean(MicrometerEventCounter.class)
                            .doesNotHaveBean(FilterRegistrationBean.class)
                            .doesNotHaveBean(WebFilter.class);
                });
        assertThat(log.getOut())
                .containsOnlyOnce(
                        "strategy map, keep last, fallback threshold 7, request header mode enforce, response header mode off");
    }

    @Test
    void eachStackGetsItsOwnAdapterAndNoResponseOne() {
        servlet.run(context -> assertThat(context)
                .hasSingleBean(FilterRegistrationBean.class)
                .hasBean("sortpropRequestHeaderFilter")
                .doesNotHaveBean(WebFilter.class));
        reactive.run(context -> assertThat(context)
                .hasSingleBean(WebFilter.class)
                .hasBean("sortpropHeaderFilter")
                .doesNotHaveBean(FilterRegistrationBean.class));
    }

    @ParameterizedTest
    @CsvSource({
        "true, true, true",
        "yes, true, true",
        "ON, true, true",
        "false, false, false",
        "off, false, false",
        "'', true, false"
    })
    void enabledIsReadAsTheBinderReadsIt(String value, boolean requests, boolean responses) {
        String[] settings = {"sortprop.request-headers.enabled=" + value, "sortprop.response-headers.enabled=" + value};
        servlet.withPropertyValues(settings).run(context -> {
            assertThat(context.containsBean("sortpropRequestHeaderFilter")).isEqualTo(requests);
            assertThat(context.containsBean("sortpropResponseHeaderFilter")).isEqualTo(responses);
        });
        reactive.withPropertyValues(settings)
                .run(context ->
                        assertThat(context.containsBean("sortpropHeaderFilter")).isEqualTo(requests || responses));
    }

    @ParameterizedTest
    @CsvSource({"true, true, 1, 1", "true, false, 1, 2", "false, true, 2, 1"})
    void theOneWebFilterLeavesADirectionAloneThatIsOff(
            boolean requests, boolean responses, int requestLines, int responseLines) {
        reactive.withPropertyValues(
                        "sortprop.request-headers.enabled=" + requests,
                        "sortprop.response-headers.enabled=" + responses)
                .run(context -> {
                    MockServerWebExchange exchange = MockServerWebExchange.from(
                            MockServerHttpRequest.get("/").header("X-Request-Id", "1", "1"));

                    context.getBean(WebFilter.class)
                            .filter(exchange, shown -> {
                                assertThat(shown.getRequest().getHeaders().get("X-Request-Id"))
                                        .hasSize(requestLines);
                                shown.getResponse().getHeaders().addAll("X-Request-Id", List.of("1", "1"));
                                return shown.getResponse().setComplete();
                            })
                            .block();

                    assertThat(exchange.getResponse().getHeaders().get("X-Request-Id"))
                            .hasSize(responseLines);
                });
    }

    @Test
    void aWebEnvironmentWithNoServletContextStarts() {
        List<ConfigurableApplicationContext> contexts =
                List.of(new AnnotationConfigApplicationContext(), new AnnotationConfigServletWebApplicationContext());
        for (ConfigurableApplicationContext bare : contexts) {
            bare.setEnvironment(new StandardServletEnvironment());
            new ApplicationContextRunner(() -> bare)
                    .withConfiguration(ALL)
                    .run(context -> assertThat(context).hasBean("sortpropRequestHeaderFilter"));
        }
    }

    @Test
    void twoRefusalHandlersStopTheStartUpUnlessOneIsPrimary() {
        assertNeedsOne(servlet, RefusalHandler.class);
        assertNeedsOne(reactive, ReactiveRefusalHandler.class);
    }

    private static <T> void assertNeedsOne(AbstractApplicationContextRunner<?, ?, ?> runner, Class<T> type) {
        runner.withInitializer(context ->
                        context.addBeanFactoryPostProcessor(new LazyInitializationBeanFactoryPostProcessor()))
                .withBean("handler", type, () -> mock(type))
                .withBean("libraryHandler", type, () -> mock(type))
                .run(context -> assertThat(context).getFailure().hasMessageContaining("handler,libraryHandler"));
        runner.withBean("handler", type, () -> mock(type), bean -> bean.setPrimary(true))
                .withBean("libraryHandler", type, () -> mock(type))
                .run(context -> assertThat(context).hasNotFailed());
    }

    @Test
    void ourOwnWriteToAClientThatHasGoneIsNoWarning(CapturedOutput log) {
        reactive.run(context -> {
            MockServerWebExchange exchange =
                    MockServerWebExchange.from(MockServerHttpRequest.get("/").header("X-Api-Key", "a", "b"));
            exchange.getResponse().setWriteHandler(body -> Mono.error(new IOException("Broken pipe")));

            context.getBean(WebFilter.class)
                    .filter(exchange, next -> Mono.empty())
                    .block();

            assertThat(exchange.getResponse().getStatusCode()).isEqualTo(HttpStatus.BAD_REQUEST);
        });
        assertThat(log).contains("Refused").doesNotContain("failed");
    }

    @Test
    void theCounterLoadsOnlyWithMicrometer() {
        servlet.run(context -> assertThat(context).hasSingleBean(MicrometerEventCounter.class));
        servlet.withClassLoader(new FilteredClassLoader("io.micrometer.core"))
                .run(context -> assertThat(context)
                        .doesNotHaveBean(MicrometerEventCounter.class)
                        .hasBean("sortpropRequestHeaderFilter"));
    }

    @Test
    void theEndpointLoadsOnlyWithActuator() {
        WebApplicationContextRunner exposing =
                servlet.withPropertyValues("management.endpoints.web.exposure.include=sortprop");
        exposing.run(context -> assertThat(context).hasBean("sortpropEndpoint"));
        exposing.withClassLoader(new FilteredClassLoader("org.springframework.boot.actuate"))
                .run(context ->
                        assertThat(context).doesNotHaveBean("sortpropEndpoint").hasBean("sortpropRequestHeaderFilter"));
    }

    @Test
    void theAppsOwnDeduplicatorReplacesOursAndIsNeverCalled(CapturedOutput log) {
        PropertyDeduplicator own = mock();
        servlet.withBean(PropertyDeduplicator.class, () -> own).run(context -> {
            ReportingTest.send(context, "X-Colour", "red", "red");

            assertThat(context).getBean(PropertyDeduplicator.class).isSameAs(own);
            verifyNoInteractions(own);
        });
        assertThat(log)
                .contains("the app's own deduplicator", "Collapsed equal values")
                .doesNotContain("WARN");
    }

    @Test
    void noDeduplicatorAndNoneOfItsSettingsSteersHeaders() {
        servlet.withBean("one", PropertyDeduplicator.class, () -> KEEPS_LAST)
                .withBean("two", PropertyDeduplicator.class, () -> KEEPS_LAST)
                .run(context -> assertThat(defaultPolicy(context)).isEqualTo(HeaderPolicy.COLLAPSE));
        servlet.withPropertyValues("sortprop.keep=last")
                .run(context -> assertThat(defaultPolicy(context)).isEqualTo(HeaderPolicy.COLLAPSE));
    }

    @Test
    void aPrefixThatSwitchesOffACheckIsWarnedAbout(CapturedOutput log) {
        servlet.withPropertyValues("sortprop.request-headers.policies.last=X-Own-*")
                .run(context -> assertThat(log).doesNotContain("WARN"));
        servlet.withPropertyValues("sortprop.request-headers.policies.last=X-*")
                .run(context -> assertThat(log).contains("WARN", "The prefix X-* ", "X-Api-Key, X-Auth-Token"));
    }

    @Test
    void theWarningNamesJustTheChecksThatEachPrefixSwitchesOff(CapturedOutput log) {
        servlet.withPropertyValues(
                        "sortprop.request-headers.policies.last=X-A*,Ssl-Client-Subject*,Origin,X-Own-*",
                        "sortprop.request-headers.policies.reject=X-Au*,X-Amzn-*,X-Access-Token")
                .run(context -> assertThat(log.getOut().lines().filter(line -> line.contains("WARN")))
                        .satisfiesExactly(
                                line -> assertThat(line)
                                        .contains(
                                                "prefix X-A* ",
                                                "of X-Api-Key, X-ARR-ClientCert, X-Apigateway-Api-Userinfo."),
                                line -> assertThat(line).contains("prefix Ssl-Client-Subject* ", "of Ssl-Client-*.")));
    }

    private static HeaderPolicy defaultPolicy(ApplicationContext context) {
        return context.getBean(SettingsHolder.class)
                .get()
                .rules()
                .requests()
                .normalizer()
                .ruleFor("X-Colour")
                .policy();
    }
}
