package io.github.sortprop.spring.reactive.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.sortprop.spring.twin.Step;
import io.github.sortprop.spring.twin.Witness;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseCookie;
import org.springframework.http.ResponseEntity;
import org.springframework.http.ZeroCopyHttpOutputMessage;
import org.springframework.http.server.reactive.AbstractServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.handler.SimpleUrlHandlerMapping;
import org.springframework.web.reactive.socket.WebSocketHandler;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** One handler of each kind, behind a filter that tells the witness what it reads and takes the witness's steps. */
@EnableAutoConfiguration
@RestController
@RequestMapping("/twin")
@Import(ReactiveApp.OwnEventLoops.class)
class ReactiveTwinApp {
    static final List<String> HANDLERS =
            List.of("plain", "async", "streaming", "events", "file", "redirect", "error", "throw", "empty");
    static final List<String> READERS = List.of("stream", "parameters", "parts");

    /** Long enough to be compressed. */
    private static final String TEXT = "5 € ".repeat(600);

    private final Witness witness = new Witness();

    @Bean
    Witness witness() {
        return witness;
    }

    @Bean
    WebFilter attendant() {
        return (exchange, chain) -> {
            if (exchange.getRequest().getPath().value().equals("/ping")) {
                return Mono.empty();
            }
            read(exchange);
            witness.steps().forEach(step -> witness.sees("steps", () -> take(step, exchange.getResponse())));
            // Netty holds the body back for the protocol that may follow.
            boolean upgrading = exchange.getRequest().getHeaders().getUpgrade() != null;
            return upgrading ? chain.filter(exchange) : readBody(exchange).then(chain.filter(exchange));
        };
    }

    @Bean
    HandlerMapping socket() {
        WebSocketHandler echo = session ->
                session.send(session.receive().map(message -> session.textMessage(message.getPayloadAsText())));
        return new SimpleUrlHandlerMapping(Map.of("/twin/socket", echo), -1);
    }

    @RequestMapping("/plain")
    String plain() {
        return TEXT;
    }

    @RequestMapping("/async")
    Mono<String> async() {
        return Mono.just(TEXT).delayElement(Duration.ofMillis(1));
    }

    @RequestMapping(path = "/streaming", produces = "application/x-ndjson")
    Flux<Map<String, String>> streaming() {
        return fromResource(Flux.just(Map.of("a", "1"), Map.of("b", "2")));
    }

    @RequestMapping(path = "/events", produces = "text/event-stream")
    Flux<String> events() {
        return fromResource(Flux.just("one", "two"));
    }

    @RequestMapping("/file")
    Resource file() {
        return new ClassPathResource("cases/responses.txt");
    }

    @RequestMapping("/redirect")
    ResponseEntity<Void> redirect() {
        return ResponseEntity.status(HttpStatus.FOUND)
                .location(URI.create("/next"))
                .build();
    }

    @RequestMapping("/error")
    Flux<String> error() {
        return fromResource(Flux.error(new ResponseStatusException(HttpStatus.SERVICE_UNAVAILABLE)));
    }

    @RequestMapping("/throw")
    String fail() {
        throw new IllegalStateException("On purpose");
    }

    @RequestMapping("/empty")
    ResponseEntity<Void> empty() {
        return ResponseEntity.noContent().build();
    }

    private <T> Flux<T> fromResource(Flux<T> items) {
        return Flux.using(
                () -> {
                    witness.sees("opened a resource", () -> true);
                    witness.opens();
                    return items;
                },
                resource -> resource,
                resource -> witness.closes());
    }

    private void read(ServerWebExchange exchange) {
        ServerHttpRequest request = exchange.getRequest();
        HttpHeaders headers = request.getHeaders();
        List<String> names = new ArrayList<>();
        headers.headerSet().forEach(header -> {
            String name = header.getKey().toLowerCase(Locale.ROOT);
            names.add(name);
            witness.sees("lines of " + name, header::getValue);
            witness.sees("first line of " + name, () -> headers.getFirst(name));
        });
        witness.sees("reached", request::getPath);
        witness.sees("order of names", () -> names);
        witness.sees("type", headers::getContentType);
        witness.sees("length", headers::getContentLength);
        witness.sees("locale", () -> exchange.getLocaleContext().getLocale());
        witness.sees("locales", headers::getAcceptLanguageAsLocales);
        witness.sees(
                "cookies",
                () -> request.getCookies().values().stream()
                        .flatMap(List::stream)
                        .map(Object::toString)
                        .sorted()
                        .toList());
        witness.sees("url", request::getURI);
        witness.sees(
                "origin",
                () -> List.of(
                        request.getRemoteAddress().getHostString(),
                        request.getPath().contextPath()));
        witness.sees("shares attributes", () -> request.getAttributes() == exchange.getAttributes());
        // The gateway sets an unusual status by the first, and Spring sends a file by the second.
        ServerHttpResponse response = exchange.getResponse();
        witness.sees(
                "kind of response",
                () -> List.of(
                        response instanceof AbstractServerHttpResponse,
                        response instanceof ZeroCopyHttpOutputMessage,
                        ServerHttpResponseDecorator.<Object>getNativeResponse(response)
                                .getClass()));
    }

    private Mono<Void> readBody(ServerWebExchange exchange) {
        String reader = String.valueOf(exchange.getRequest().getQueryParams().getFirst("read"));
        Mono<List<String>> read = switch (reader) {
            case "parameters" ->
                exchange.getFormData()
                        .map(form ->
                                form.entrySet().stream().map(Object::toString).toList());
            case "parts" -> exchange.getMultipartData().map(parts -> List.copyOf(parts.keySet()));
            default ->
                DataBufferUtils.join(exchange.getRequest().getBody()).map(buffer -> {
                    String text = buffer.toString(ISO_8859_1);
                    DataBufferUtils.release(buffer);
                    return text.lines().toList();
                });
        };
        return read.onErrorResume(failure ->
                        Mono.just(List.of("throws " + failure.getClass().getSimpleName())))
                .doOnNext(values -> witness.sees(reader.startsWith("par") ? reader : "body", () -> values))
                .then();
    }

    private static Object take(Step step, ServerHttpResponse response) {
        HttpHeaders headers = response.getHeaders();
        switch (step.verb()) {
            case "add" -> headers.add(step.name(), step.value());
            case "set" -> headers.set(step.name(), step.value());
            case "add-at-commit" ->
                response.beforeCommit(() -> Mono.fromRunnable(() -> headers.add(step.name(), step.value())));
            case "cookie" ->
                response.addCookie(
                        ResponseCookie.from(step.name(), step.value()).build());
            case "status" -> response.setRawStatusCode(Integer.valueOf(step.value()));
            case "has" -> {
                return headers.getFirst(step.name()) + " " + response.getStatusCode() + " " + response.isCommitted();
            }
            default -> throw new AssertionError(step);
        }
        return List.of();
    }
}
