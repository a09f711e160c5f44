package io.github.sortprop.spring.reactive.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.github.sortprop.spring.reactive.ReactiveReceivedHeaders;
import io.github.sortprop.spring.support.EitherStackController;
import io.github.sortprop.testkit.HeaderCase;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpStatus;
import org.springframework.http.client.ReactorResourceFactory;
import org.springframework.http.server.reactive.AbstractServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@EnableAutoConfiguration
@RestController
@Import(EitherStackController.class)
class ReactiveApp {

    /** Otherwise closing one app stops the event loops of all. */
    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "reactor.netty.http.server.HttpServer")
    static class OwnEventLoops {

        @Bean
        ReactorResourceFactory resources() {
            ReactorResourceFactory resources = new ReactorResourceFactory();
            resources.setUseGlobalResources(false);
            resources.setShutdownQuietPeriod(Duration.ZERO);
            return resources;
        }
    }

    @RequestMapping({"/lines", "/hooks/**", "/secure/lines"})
    Mono<Void> lines(ServerHttpRequest request, ServerHttpResponse response) {
        StringBuilder text = new StringBuilder();
        request.getHeaders()
                .headerSet()
                .forEach(header -> header.getValue()
                        .forEach(value -> text.append(header.getKey())
                                .append(": ")
                                .append(value)
                                .append('\n')));
        return write(text.toString(), response);
    }

    @RequestMapping("/received")
    String received(ServerWebExchange exchange) {
        return ReactiveReceivedHeaders.of(exchange).stream()
                .map(line -> line.key() + ": " + line.value())
                .collect(joining("\n"));
    }

    @RequestMapping("/attributes")
    String attributes(ServerWebExchange exchange) {
        return exchange.getAttributes().toString();
    }

    @RequestMapping("/wrapped")
    String wrapped(ServerHttpRequest request) {
        return String.valueOf(request.getClass().getName().contains("Mutated"));
    }

    @RequestMapping("/shape")
    String shape(ServerHttpRequest request) {
        return request.getClass() + " "
                + request.getHeaders().headerSet().stream()
                        .map(Map.Entry::getKey)
                        .toList();
    }

    @RequestMapping("/url")
    String url(ServerHttpRequest request) {
        return request.getURI().toString();
    }

    @RequestMapping("/scheme")
    String scheme(ServerHttpRequest request) {
        return request.getURI().getScheme();
    }

    @RequestMapping({"/respond/{way}", "/secure/respond/{way}"})
    Mono<Void> respond(@PathVariable String way, @RequestParam String lines, ServerHttpResponse response) {
        if (way.equals("late")) {
            response.beforeCommit(() -> Mono.fromRunnable(() -> {
                // Spring Security leaves a list that cannot grow.
                Optional.ofNullable(response.getHeaders().getFirst("X-Frame-Options"))
                        .ifPresent(value -> response.getHeaders().set("X-Frame-Options", value));
                add(lines, response);
            }));
        } else {
            add(lines, response);
        }
        if (way.equals("nested")) {
            // As an action does that starts a session.
            response.beforeCommit(() -> Mono.fromRunnable(() -> response.beforeCommit(Mono::empty)));
        }
        return switch (way) {
            case "flush" ->
                response.writeAndFlushWith(Flux.just("a", "b")
                        .map(text -> Mono.just(response.bufferFactory().wrap(text.getBytes(UTF_8)))));
            case "full-buffer" -> write("x".repeat(100_000), response);
            case "error" -> Mono.error(new ResponseStatusException(HttpStatus.SERVICE_UNAVAILABLE));
            case "redirect" ->
                Mono.fromRunnable(() -> {
                    response.setStatusCode(HttpStatus.FOUND);
                    response.getHeaders().setLocation(URI.create("/next"));
                });
            case "empty" -> Mono.empty();
            default -> write("body", response);
        };
    }

    /** As a gateway's SetStatus filter does with a code that has no constant. */
    @RequestMapping("/unusual-status")
    Mono<Void> unusualStatus(ServerHttpResponse response) {
        if (response instanceof AbstractServerHttpResponse own) {
            own.setRawStatusCode(432);
        }
        return response.setComplete();
    }

    @RequestMapping("/respond/file")
    Resource file(@RequestParam String lines, ServerHttpResponse response) {
        add(lines, response);
        return new ClassPathResource("cases/responses.txt");
    }

    @RequestMapping(path = "/respond/events", produces = "text/event-stream")
    Flux<String> events(@RequestParam String lines, ServerHttpResponse response) {
        add(lines, response);
        return Flux.just("first").concatWith(Flux.never());
    }

    private static void add(String lines, ServerHttpResponse response) {
        lines.lines()
                .map(HeaderCase::line)
                .forEach(line -> response.getHeaders().add(line.key(), line.value()));
    }

    private static Mono<Void> write(String text, ServerHttpResponse response) {
        return response.writeWith(
                Mono.fromSupplier(() -> response.bufferFactory().wrap(text.getBytes(UTF_8))));
    }
}
