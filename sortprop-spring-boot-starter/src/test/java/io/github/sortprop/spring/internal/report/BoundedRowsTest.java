package io.github.sortprop.spring.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderOutcome;
import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.spring.internal.decision.DirectionRules;
import io.github.sortprop.spring.internal.decision.Sender;
import io.github.sortprop.spring.internal.servlet.ReceivedServletRequest;
import io.github.sortprop.spring.support.Deciders;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.web.MockHttpServletRequest;

/** The clock is the test's own, so minutes pass at once. */
class BoundedRowsTest {

    private static final DirectionRules RULES = Deciders.rules(true).requests();

    private final ReceivedServletRequest request = new ReceivedServletRequest(new MockHttpServletRequest());
    private final List<String> warned = new ArrayList<>();
    private long now;
    private final BoundedRows rows = new BoundedRows(() -> now);
    private int junk;

    @Test
    void aNameGetsItsRowAndItsWarningWhenItComesAgain() {
        sendJunk(50, 1);

        send("real");
        assertThat(names()).hasSize(50).doesNotContain("real");
        send("real");
        assertThat(names()).hasSize(50).contains("real");
        send("real");

        assertThat(warned).hasSize(51).containsOnlyOnce("real");
    }

    @Test
    void namesThatComeOnceDisplaceNothing() {
        send("real");
        sendJunk(20_000, 1);

        assertThat(names()).hasSize(50).contains("real");
        assertThat(warned).hasSize(50);
        assertThat(rows.leftOut()).isEqualTo(20_001 - 50);
    }

    @Test
    void namesThatOnceCameOftenGiveWayToSeveralThatComeNow() {
        sendJunk(50, 1_000);
        List<String> real = List.of("a", "b", "c", "d", "e");

        for (int minute = 0; minute < 10; minute++) {
            real.forEach(this::send);
            now += Duration.ofMinutes(1).toNanos();
        }

        assertThat(names()).containsAll(real);
        assertThat(warned).hasSize(55).containsAll(real);
    }

    /** A second passes for each round, and the junk is the first to ask for a warning. */
    @ParameterizedTest
    @CsvSource({"25, 1", "500, 1", "25, 2", "20, 3"})
    void amidAFloodANameThatKeepsComingIsHeardAndTheLogStaysBounded(int junkNames, int times) {
        int rounds = 180;
        sendJunk(100, 2);

        for (int round = 0; round < rounds; round++) {
            sendJunk(junkNames, times);
            send("real");
            now += Duration.ofSeconds(1).toNanos();
        }

        assertThat(names()).hasSize(50).contains("real");
        assertThat(warned).containsOnlyOnce("real").hasSizeLessThanOrEqualTo(50 + 3);
        assertThat(rows.leftOut()
                        + rows.rows().mapToLong(BoundedRows.Snapshot::count).sum())
                .as("each repeat is in a row or left out")
                .isEqualTo(200 + rounds * (1L + (long) junkNames * times));
    }

    @Test
    void racingThreadsKeepTheBoundsAndWarnOfNoNameTwice() {
        List<Integer> first = IntStream.range(0, 40_000)
                .parallel()
                .filter(i -> rows.add(repeatOf("n" + i % 200), Sender.of(request), true) != BoundedRows.News.NONE)
                .boxed()
                .toList();

        assertThat(first).hasSize(51);
        assertThat(names()).hasSize(50);
    }

    private void sendJunk(int names, int times) {
        for (int name = 0; name < names; name++, junk++) {
            for (int time = 0; time < times; time++) {
                send("junk" + junk);
            }
        }
    }

    private void send(String name) {
        if (rows.add(repeatOf(name), Sender.of(request), true) != BoundedRows.News.NONE) {
            warned.add(name);
        }
    }

    private static RepeatedHeader repeatOf(String name) {
        return RepeatedHeader.of(
                RULES, new HeaderEvent(name, "other", HeaderPolicy.FIRST, HeaderOutcome.DROPPED), false);
    }

    private List<String> names() {
        return rows.rows().map(row -> row.repeat().name()).toList();
    }
}
