package io.github.sortprop.spring.support;

import io.github.sortprop.spring.RepeatedHeadersEvent;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.springframework.context.event.EventListener;

/** Records each event, and fails on a path that ends in {@code /listener-fails}, with a header value in its message. */
public class Listener {

    final Queue<RepeatedHeadersEvent> heard = new ConcurrentLinkedQueue<>();

    @EventListener
    void on(RepeatedHeadersEvent event) {
        if (!event.path().startsWith("/flood")) {
            heard.add(event);
        }
        if (event.path().endsWith("/listener-fails")) {
            throw new IllegalStateException(
                    "On purpose", new NumberFormatException(event.received().toString()));
        }
    }
}
