package io.github.sortprop.spring.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.github.sortprop.spring.support.RunningApp;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;

/**
 * Sends the same calls to an app without sortprop and to the same app with it. The plain app is the oracle for each
 * {@link Law}, and {@link IntendedDifference} lists what may differ. {@code -Dtest.twin=all} runs every combination in place of a slice,
 * and {@code -Dtest.seed} chooses other calls.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class TwinContract {
    private final Class<?> type;
    private final List<String> handlers;
    private final List<String> readers;
    private final List<Step> steps;
    private final List<Twins> forwardings = new ArrayList<>();

    /**
     * Takes an app with a {@link Witness} that answers {@code /ping}, and {@code /twin/socket} with an echo.
     *
     * @param handlers its other paths under {@code /twin/}, {@code plain} among them
     * @param readers the ways to read a body that its parameter {@code read} can name
     * @param steps what it can do with a response
     */
    protected TwinContract(Class<?> type, List<String> handlers, List<String> readers, List<Step> steps) {
        this.type = type;
        this.handlers = handlers;
        this.readers = readers;
        this.steps = steps;
    }

    @BeforeAll
    void start() {
        forwardings.add(Twins.start(type, RunningApp.FORWARDED_HEADERS));
        // Only a hook gets ahead of the server's own forwarding.
        if (Scenarios.WHOLE && RunningApp.HOOKED) {
            forwardings.add(Twins.start(type, RunningApp.NATIVE_FORWARDING));
        }
    }

    @AfterEach
    void noOtherLoggerWarns() {
        forwardings.forEach(Twins::assertNoNewWarnings);
    }

    @AfterAll
    void stop() throws IOException {
        for (Twins twins : forwardings) {
            twins.close();
        }
    }

    protected Twins twins() {
        return forwardings.get(0);
    }

    @Test
    void everyKindOfHandlerUnderEveryMethod() {
        compare(twins(), Scenarios::handlers);
    }

    @Test
    void everyRowOfTheTableDoubled() {
        compare(twins(), Scenarios::tableRows);
    }

    /** With no forwarding strategy, since one hides the headers that it reads. */
    @Test
    void withNoSettingsOnlyCopiesGo() throws IOException {
        List<Call> calls = new Scenarios(handlers).randomRequests();
        try (Twins twins = Twins.start(type, "spring.main.cloud-platform=none")) {
            List<Facts> plain = twins.plain().answer(calls);
            List<Facts> ours = twins.enforcing().answer(calls);
            List<String> faults = new ArrayList<>();
            for (int i = 0; i < calls.size(); i++) {
                faults.addAll(OnlyCopies.breaches(calls.get(i), plain.get(i), ours.get(i)));
            }

            assertNone(faults);
            assertThat(ours)
                    .filteredOn(facts -> !facts.get("app reached").isEmpty())
                    .hasSizeGreaterThan(calls.size() / 2);
        }
    }

    @Test
    void theCaseFiles() {
        forwardings.forEach(twins -> compare(twins, Scenarios::caseFiles));
    }

    @Test
    void forwardingHeadersDoubled() {
        forwardings.forEach(twins -> compare(
                twins,
                scenarios -> scenarios
                        .tableRows()
                        .filter(scenario -> scenario.sent().lines().toString().contains("Forwarded"))));
    }

    @Test
    void bodiesBehindADoubledType() {
        compare(twins(), scenarios -> scenarios.bodies(readers));
    }

    @Test
    void cookiesOnSeveralLines() {
        compare(twins(), Scenarios::cookies);
    }

    @Test
    void webSocketHandshakes() {
        // The last also offers h2c, which plain Jetty refuses.
        assertThat(compare(twins(), Scenarios::handshakes).subList(0, 3))
                .allSatisfy(facts -> assertThat(facts.get("body")).containsExactly("\u0081\2hi"));
    }

    @Test
    void aHostBesideTheSameAuthorityIsNoRepeat() {
        long before = twins().enforcing().app().count();

        compare(twins(), Scenarios::authorities);

        assertThat(twins().enforcing().app().count()).isEqualTo(before);
    }

    @Test
    void theResponsesSettersInAnyOrder() {
        List<Call> calls = new Scenarios(handlers).sequences(steps);
        List<Facts> plain = twins().plain().answer(calls);
        List<Facts> enforced = twins().enforcing().answer(calls);
        List<Facts> reported = twins().reporting().answer(calls);
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < calls.size(); i++) {
            Facts expected = plain.get(i);
            Facts actual = enforced.get(i);
            check(faults, Law.REPORT_MODE, calls.get(i), expected, expected, reported.get(i));
            check(faults, Law.ONLY_REPEATS, calls.get(i), expected, expected, actual);
            if (actual.get("header x-frame-options").size() > 1
                    && !calls.get(i).handler().equals("async-bare")) {
                faults.add("a repeat is left: " + calls.get(i));
            }
        }
        assertNone(faults);
    }

    /** Libraries collect functions, tasks and maps from the context, and take each for one of the app's. */
    @Test
    void noBeanOfOursHasAGeneralNameOrType() {
        ApplicationContext ours = twins().enforcing().app().context();
        Set<String> added = new TreeSet<>(List.of(ours.getBeanDefinitionNames()));
        added.removeAll(Set.of(twins().plain().app().context().getBeanDefinitionNames()));

        assertThat(added)
                .contains("sortpropPropertyDeduplicator")
                .allMatch(name -> name.matches("(io.github.)?sortprop.*"))
                .allSatisfy(name -> assertThat(ClassUtils.getAllInterfacesAsSet(ours.getBean(name)))
                        .as(name)
                        .noneMatch(TwinContract::isGeneral));
    }

    private static boolean isGeneral(Class<?> type) {
        return type.getName().startsWith("java.")
                || Stream.of(type.getInterfaces()).anyMatch(TwinContract::isGeneral);
    }

    /** Returns what the app with sortprop showed. */
    private List<Facts> compare(Twins twins, Function<Scenarios, Stream<Scenario>> kind) {
        List<Scenario> scenarios = kind.apply(new Scenarios(handlers))
                .filter(scenario -> Scenarios.hasAnOracle(scenario.sent()))
                .toList();
        List<Call> calls = scenarios.stream().map(Scenario::sent).toList();
        List<Facts> plainAsSent = twins.plain().answer(calls);
        List<Facts> plainNormalized = twins.plain()
                .answer(scenarios.stream().map(Scenario::normalized).toList());
        List<Facts> enforced = twins.enforcing().answer(calls);
        List<Facts> reported = twins.reporting().answer(calls);
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < calls.size(); i++) {
            Facts asSent = plainAsSent.get(i);
            check(faults, Law.REPORT_MODE, calls.get(i), asSent, asSent, reported.get(i));
            check(faults, Law.AS_IF_NORMALIZED, calls.get(i), asSent, plainNormalized.get(i), enforced.get(i));
            if (scenarios.get(i).lossless()) {
                check(faults, Law.NOTHING_LOST, calls.get(i), asSent, asSent, enforced.get(i));
            }
        }
        assertNone(faults);
        assumeFalse(calls.isEmpty(), "The plain app is no oracle for any of these calls");
        assertThat(enforced)
                .as("calls that reached the app")
                .anyMatch(facts -> !facts.get("app reached").isEmpty());
        return enforced;
    }

    private static void check(List<String> faults, Law law, Call call, Facts asSent, Facts oracle, Facts ours) {
        List<String> found = oracle.namesWith(ours).stream()
                .filter(fact -> !law.holds(fact, oracle.get(fact), ours.get(fact)))
                .filter(fact ->
                        !IntendedDifference.covers(law, new IntendedDifference.Difference(call, fact, ours, asSent)))
                .map(fact -> "%s: plain %.90s, ours %.90s".formatted(fact, oracle.get(fact), ours.get(fact)))
                .toList();
        if (!found.isEmpty()) {
            faults.add("%s (%s)%n    %s".formatted(call, law, String.join("\n    ", found)));
        } else if (ours.get("failure").contains("silence")) {
            faults.add("neither app answers: " + call);
        }
    }

    private static void assertNone(List<String> faults) {
        assertThat(faults)
                .withFailMessage(() -> faults.size() + " differences:\n" + String.join("\n", faults))
                .isEmpty();
    }
}
