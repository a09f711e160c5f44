package io.github.sortprop.spring.internal.report;

import static io.github.sortprop.testkit.HeaderCase.byName;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.spring.RepeatedHeadersEvent;
import io.github.sortprop.spring.support.RunningApp;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ApplicationListener;
import org.springframework.context.PayloadApplicationEvent;
import org.springframework.context.support.GenericApplicationContext;

class EventAudienceTest {

    @EnableAutoConfiguration
    static class App {}

    @Test
    void aWebAppHasNoneUntilAListenerIsAddedToItOrItsParent() {
        try (RunningApp app = RunningApp.start(App.class);
                GenericApplicationContext child = new GenericApplicationContext(app.context())) {
            child.refresh();
            EventAudience own = new EventAudience(app.context());
            EventAudience below = new EventAudience(child);
            assertThat(own.exists() || below.exists()).isFalse();
            app.get("/", "X-A: 1", "X-A: 1");

            List<RepeatedHeadersEvent> heard = new CopyOnWriteArrayList<>();
            app.context().addApplicationListener(new Late(heard));
            app.get("/late", "X-A: 1", "X-A: 1", "X-B: first");
            app.get("/later", "X-A: 2", "X-A: 2", "X-B: other");

            assertThat(own.exists() && below.exists()).isTrue();
            assertThat(heard).extracting(RepeatedHeadersEvent::path).containsExactly("/late", "/later");
            assertThat(byName(heard.get(0).received())).containsEntry("x-b", List.of("first"));
        }
    }

    private record Late(List<RepeatedHeadersEvent> heard)
            implements ApplicationListener<PayloadApplicationEvent<RepeatedHeadersEvent>> {
        @Override
        public void onApplicationEvent(PayloadApplicationEvent<RepeatedHeadersEvent> event) {
            heard.add(event.getPayload());
        }
    }
}
