package io.github.sortprop.spring.internal.decision;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.spring.internal.servlet.ReceivedServletRequest;
import io.github.sortprop.spring.support.Deciders;
import java.util.AbstractList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;

class RequestDeciderTest {

    @Test
    void askingAgainAboutTenTimesTheNamesReadsTheEarlierEventsAboutTenTimesAsOften() {
        assertThat(readsFor(2_000)).isLessThan(20 * readsFor(200));
    }

    private static long readsFor(int names) {
        MockHttpServletRequest sent = new MockHttpServletRequest();
        for (int line = 0; line < 2 * names; line++) {
            sent.addHeader("X-" + line % names, "a");
        }
        RequestDecider decider = Deciders.forRequests();
        RequestDecision first = decider.decide(new ReceivedServletRequest(sent), "", null);
        LongAdder reads = new LongAdder();
        List<HeaderEvent> counting = new AbstractList<>() {
            @Override
            public HeaderEvent get(int index) {
                reads.increment();
                return first.reported().get(index);
            }

            @Override
            public int size() {
                return first.reported().size();
            }
        };

        RequestDecision second = decider.decide(
                new ReceivedServletRequest(sent),
                "",
                new RequestDecision(first.rules(), first.received(), null, null, counting, true));

        assertThat(first.reported()).hasSize(names);
        assertThat(second.reported()).isEmpty();
        return reads.sum();
    }
}
