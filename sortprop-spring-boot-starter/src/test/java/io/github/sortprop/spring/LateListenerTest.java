package io.github.sortprop.spring;

import static io.github.sortprop.testkit.HeaderCase.byName;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.spring.support.RunningApp;
import io.github.sortprop.testkit.RawConnection;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ApplicationListener;
import org.springframework.context.PayloadApplicationEvent;

class LateListenerTest {

    @EnableAutoConfiguration
    static class App {}

    @Test
    void aListenerThatIsAddedLaterHearsAndCanReadAfterTheServerHasReusedItsRequest() throws IOException {
        List<RepeatedHeadersEvent> heard = new CopyOnWriteArrayList<>();
        try (RunningApp app = RunningApp.start(App.class);
                RawConnection connection = app.connect()) {
            app.get("/", "X-A: 1", "X-A: 1");
            app.context().addApplicationListener(new Late(heard));

            connection.send("GET /late;id=1?q", null, "X-A: 1", "X-A: 1", "X-B: first");
            connection.read();
            connection.send("GET /later", null, "X-A: 2", "X-A: 2", "X-B: other");
            connection.read();
        }

        assertThat(heard).extracting(RepeatedHeadersEvent::path).containsExactly("/late", "/later");
        assertThat(byName(heard.get(0).received())).containsEntry("x-b", List.of("first"));
    }

    private record Late(List<RepeatedHeadersEvent> heard)
            implements ApplicationListener<PayloadApplicationEvent<RepeatedHeadersEvent>> {
        @Override
        public void onApplicationEvent(PayloadApplicationEvent<RepeatedHeadersEvent> event) {
            heard.add(event.getPayload());
        }
    }
}
