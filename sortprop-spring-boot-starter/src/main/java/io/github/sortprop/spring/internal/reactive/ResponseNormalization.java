package io.github.sortprop.spring.internal.reactive;

import static org.springframework.http.HttpHeaders.TRANSFER_ENCODING;

import io.github.sortprop.Property;
import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.spring.internal.decision.Lines;
import io.github.sortprop.spring.internal.decision.ResponseWatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.reactive.ServerHttpResponse;

/** Applies the rules to one WebFlux response, just before it is committed. */
final class ResponseNormalization implements Runnable {

    private final ServerHttpResponse response;
    private final ResponseWatch watch;

    /** Netty's responses start with their own framing among the headers. It is not the app's, and has to stay. */
    private final @Nullable String serversFraming;

    ResponseNormalization(ServerHttpResponse response, ResponseWatch watch) {
        this.response = response;
        this.watch = watch;
        serversFraming = response.getHeaders().getFirst(TRANSFER_ENCODING);
    }

    @Override
    public void run() {
        List<Property> added = new ArrayList<>(HeaderLines.read(response.getHeaders()));
        Optional<Property> own = added.stream()
                .filter(line -> line.key().equalsIgnoreCase(TRANSFER_ENCODING)
                        && line.value().equals(serversFraming))
                .findFirst();
        own.ifPresent(added::remove);

        ResponseWatch.Ruling ruling = watch.judge(added);
        if (ruling.events().isEmpty()) {
            return;
        }
        Map<String, List<String>> before = Lines.byName(added);
        Map<String, List<String>> after = Lines.byName(ruling.lines());
        for (HeaderEvent event : ruling.events()) {
            watch.report(event);
            List<String> values = new ArrayList<>(after.getOrDefault(Lines.lower(event.name()), List.of()));
            if (!values.equals(before.get(Lines.lower(event.name())))) {
                own.filter(line -> line.key().equalsIgnoreCase(event.name()))
                        .ifPresent(line -> values.add(line.value()));
                response.getHeaders().put(event.name(), values);
            }
        }
    }
}
