package io.github.sortprop.spring.twin;

import static io.github.sortprop.testkit.HeaderCase.lines;

import io.github.sortprop.Property;
import io.github.sortprop.spring.support.RunningApp;
import io.github.sortprop.spring.twin.Call.Protocol;
import io.github.sortprop.testkit.CaseFile;
import io.github.sortprop.testkit.HeaderExample;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;

/** Makes the calls from a seed. A slice takes one choice wherever the whole run takes each. */
final class Scenarios {
    static final boolean WHOLE = "all".equals(System.getProperty("test.twin"));

    /** Differs from every example's value, and can pass for a credential or a media type. */
    static final String OTHER = "Bearer other/1";

    private static final List<Protocol> PROTOCOLS = List.of(Protocol.values());
    private static final List<String> METHODS = List.of("GET", "HEAD", "OPTIONS", "POST", "PUT", "DELETE");
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final List<Property> USUAL = lines(
            "Authorization: Bearer a", "Accept-Encoding: gzip", "Accept-Language: de-CH, en;q=0.5", "X-Request-Id: 7");
    private static final List<Property> HANDSHAKE = lines(
            "Connection: Upgrade",
            "Upgrade: websocket",
            "Sec-WebSocket-Version: 13",
            "Sec-WebSocket-Key: c29ydHByb3AgMTYgYnl0ZQ==");
    private static final List<Property> WRITTEN = lines("X-Frame-Options: DENY", "Cache-Control: no-store");

    private final Random random = new Random(Long.getLong("test.seed", 1));
    private final List<String> handlers;

    Scenarios(List<String> handlers) {
        this.handlers = handlers;
    }

    /** Each kind of handler under each method: clean, with repeats in the request, and with repeats in the response. */
    Stream<Scenario> handlers() {
        return handlers.stream()
                .flatMap(handler -> METHODS.stream()
                        .flatMap(method -> overProtocols(protocol -> {
                            Call clean = new Call(
                                    protocol,
                                    method,
                                    handler,
                                    USUAL,
                                    method.startsWith("P") ? "text" : "",
                                    Step.adding(WRITTEN));
                            return Stream.of(
                                    new Scenario(clean, clean, true),
                                    new Scenario(clean.withLines(twice(USUAL)), clean, true),
                                    new Scenario(clean.withSteps(Step.adding(twice(WRITTEN))), clean, true));
                        })));
    }

    /** The two names that frame a message have tests of their own, since a false framing is no message at all. */
    Stream<Scenario> tableRows() {
        return HeaderExample.all().stream()
                .filter(row -> !row.name().matches("Content-Length|Transfer-Encoding"))
                .flatMap(row -> oneOrEach(
                                List.of(List.of(row.value(), row.value()), List.of(row.value() + ", " + row.value())))
                        .flatMap(values -> {
                            List<Property> sent = header(row.name(), values);
                            List<Property> normalized = header(row.name(), row.expected(values));
                            return overProtocols(
                                    protocol -> Stream.of(inEither(row.ofRequest(), protocol, sent, normalized, true)));
                        }));
    }

    Stream<Scenario> caseFiles() {
        return Stream.of("defaults", "reported")
                .flatMap(name -> CaseFile.read(name).cases().stream())
                .filter(example -> example.refused().isEmpty())
                .flatMap(example -> overProtocols(protocol -> Stream.of(inEither(
                        true,
                        protocol,
                        example.sent(),
                        example.expected(),
                        example.sent().equals(example.expected())))));
    }

    /** Each kind of body behind a doubled type, read in each order. */
    Stream<Scenario> bodies(List<String> readers) {
        String parts = "--B\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n1\r\n--B--\r\n";
        return Stream.of(
                        new Property(FORM, "a=1&b=%C3%A9"),
                        new Property(FORM + ";charset=utf-8", "a=1&b=%C3%A9"),
                        new Property("multipart/form-data; boundary=B", parts),
                        new Property("text/plain;charset=utf-8", "\u00c3\u00a9"))
                .flatMap(body -> readers.stream()
                        .flatMap(reader -> oneOrEach(List.of("POST", "PUT"))
                                .flatMap(method -> overProtocols(protocol -> {
                                    List<Property> type = lines("Content-Type: " + body.key());
                                    Call clean = new Call(
                                            protocol,
                                            method,
                                            "plain?q=1&read=" + reader,
                                            type,
                                            body.value(),
                                            List.of());
                                    return Stream.of(twice(type), joined(type))
                                            .map(sent -> new Scenario(clean.withLines(sent), clean, true));
                                }))));
    }

    /** A parser may give up on one line, and still read the next. The copy of another header makes the request change. */
    Stream<Scenario> cookies() {
        return Stream.of("q=\"open", "a=1", "SESSION=old", "a=b c", "flag", "$Version=1", "a=1,b=2", "a=\\")
                .flatMap(first -> overProtocols(protocol -> Stream.of(inEither(
                        true,
                        protocol,
                        lines("X-A: 1", "Cookie: " + first, "X-A: 1", "Cookie: SESSION=abc"),
                        lines("X-A: 1", "Cookie: " + first, "Cookie: SESSION=abc"),
                        true))));
    }

    Stream<Scenario> handshakes() {
        Call clean = new Call(Protocol.HTTP_1_1, "GET", "socket", HANDSHAKE, "", Step.adding(WRITTEN));
        Call offering = clean.withLines(Stream.concat(HANDSHAKE.stream(), lines("Upgrade: h2c").stream())
                .toList());
        return Stream.of(
                new Scenario(clean.withLines(twice(HANDSHAKE)), clean, true),
                // The server shakes hands by its own copy of the key, which only a hook can mend.
                new Scenario(clean.withLines(RunningApp.HOOKED ? joined(HANDSHAKE) : HANDSHAKE), clean, true),
                new Scenario(clean.withSteps(Step.adding(twice(WRITTEN))), clean, true),
                new Scenario(offering, offering, true));
    }

    /** RFC 9113, 8.3.1, lets a client send {@code host} beside {@code :authority}, which here is {@code localhost}. */
    Stream<Scenario> authorities() {
        return Stream.of("localhost", "LOCALHOST", "localhost:80")
                .map(host -> Call.get(Protocol.HTTP_2, "plain", List.of()).withLines(lines("Host: " + host)))
                .map(call -> new Scenario(call, call, true));
    }

    /** Each row of the table and some unknown names, in random shapes, and each beside two more such headers. */
    List<Call> randomRequests() {
        List<Property> headers = new ArrayList<>(lines("X-Colour: red", "X-Point: 5,5", "X-Name: Doe, Jan"));
        HeaderExample.all().stream()
                .filter(row -> row.ofRequest() && !row.name().matches("Content-Length|Transfer-Encoding|Host"))
                .forEach(row -> headers.add(new Property(row.name(), row.value())));
        return headers.stream()
                .flatMap(header -> oneOrEach(shapesOf(header.value())).map(shape -> {
                    List<Property> lines = new ArrayList<>(header(header.key(), shape));
                    Stream.of(anyOf(headers), anyOf(headers))
                            .distinct()
                            .filter(other -> !other.equals(header))
                            .forEach(other -> lines.addAll(header(other.key(), anyOf(shapesOf(other.value())))));
                    Collections.shuffle(lines, random);
                    return Call.get(protocolFor(lines, anyOf(PROTOCOLS)), "plain", List.of())
                            .withLines(lines);
                }))
                .filter(Scenarios::hasAnOracle)
                .toList();
    }

    private static List<List<String>> shapesOf(String value) {
        return List.of(
                List.of(value),
                List.of(value, value),
                List.of(value + ", " + value),
                List.of(value + "," + value, value + "," + value),
                List.of(value, ""),
                List.of(value, OTHER),
                List.of(value + ", " + OTHER),
                List.of(value, value, OTHER));
    }

    /** Up to eight steps in any order, before any kind of handler answers. */
    List<Call> sequences(List<Step> steps) {
        return IntStream.range(0, WHOLE ? 600 : 150)
                .mapToObj(turn -> new Call(
                        anyOf(PROTOCOLS),
                        anyOf(List.of("GET", "GET", "GET", "HEAD")),
                        anyOf(handlers),
                        List.of(),
                        "",
                        Stream.generate(() -> anyOf(steps))
                                .limit(1 + random.nextInt(8))
                                .toList()))
                .filter(Scenarios::hasAnOracle)
                .toList();
    }

    /** False where the plain app itself hangs, or answers at random. */
    static boolean hasAnOracle(Call call) {
        String steps = call.steps().toString();
        boolean head = call.method().equals("HEAD");
        // Spring cannot send events once the writer is taken.
        if (call.handler().equals("events") && steps.contains("print")) {
            return false;
        }
        // Undertow breaks off WebFlux's streams, for want of progress.
        if (call.protocol() == Protocol.HTTP_2
                && RunningApp.SERVER.equals("Undertow")
                && ClassUtils.isPresent("reactor.core.publisher.Mono", null)) {
            return false;
        }
        // Where a stream has no body, Tomcat may leave it open for its trailers, or end it before its headers.
        boolean badStream = steps.contains("trailer")
                ? head || call.handler().equals("empty")
                : head && call.handler().matches("file|async|async-bare");
        return !(badStream && call.protocol() == Protocol.HTTP_2 && RunningApp.SERVER.equals("Tomcat"));
    }

    private Scenario inEither(
            boolean request, Protocol protocol, List<Property> sent, List<Property> normalized, boolean lossless) {
        Call bare = new Call(
                protocolFor(sent, protocol),
                anyOf(METHODS),
                random.nextBoolean() ? "plain" : anyOf(handlers),
                List.of(),
                "",
                List.of());
        return request
                ? new Scenario(bare.withLines(sent), bare.withLines(normalized), lossless)
                : new Scenario(bare.withSteps(Step.adding(sent)), bare.withSteps(Step.adding(normalized)), lossless);
    }

    /** HTTP/2 has its own way for these (RFC 9113, 8.2.2 and 8.3.1), and nothing may follow an offer to upgrade. */
    private static Protocol protocolFor(List<Property> lines, Protocol wanted) {
        return lines.stream().anyMatch(line -> line.key().matches("(?i)Connection|Host|Keep-Alive|TE|Upgrade"))
                ? Protocol.HTTP_1_1
                : wanted;
    }

    private Stream<Scenario> overProtocols(Function<Protocol, Stream<Scenario>> scenarios) {
        return oneOrEach(PROTOCOLS).flatMap(scenarios);
    }

    private <T> Stream<T> oneOrEach(List<T> choices) {
        return WHOLE ? choices.stream() : Stream.of(anyOf(choices));
    }

    private <T> T anyOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<Property> header(String name, List<String> values) {
        return values.stream().map(value -> new Property(name, value)).toList();
    }

    private static List<Property> twice(List<Property> lines) {
        List<Property> both = new ArrayList<>(lines);
        both.addAll(lines);
        return both;
    }

    private static List<Property> joined(List<Property> lines) {
        return lines.stream()
                .map(line -> new Property(line.key(), line.value() + ", " + line.value()))
                .toList();
    }
}
