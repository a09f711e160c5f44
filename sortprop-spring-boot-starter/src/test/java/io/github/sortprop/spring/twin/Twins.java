package io.github.sortprop.spring.twin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.core.AppenderBase;
import io.github.sortprop.spring.support.RunningApp;
import io.github.sortprop.testkit.RawHttp;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.SocketTimeoutException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.slf4j.LoggerFactory;

/** One app, started without sortprop and with it. */
public record Twins(Twin plain, Twin enforcing, Twin reporting) implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 5_000;
    private static final int OPEN_CONNECTIONS = 100;

    static Twins start(Class<?> type, String forwarding) {
        List<String> common = List.of(forwarding, "server.http2.enabled=true", "server.compression.enabled=true");
        String responses = "sortprop.response-headers.enabled=true";
        return new Twins(
                Twin.start(type, common, RunningApp.WITHOUT_SORTPROP),
                Twin.start(type, common, responses),
                Twin.start(
                        type,
                        common,
                        responses,
                        "sortprop.request-headers.mode=report",
                        "sortprop.response-headers.mode=report"));
    }

    /** Checks that no other logger has warned since the last check, unless it warns in the plain app too. */
    void assertNoNewWarnings() {
        List<String> warnings = new ArrayList<>();
        for (Twin ours : List.of(enforcing, reporting)) {
            warnings.addAll(ours.warnings);
            ours.warnings.clear();
        }
        assertThat(warnings).as("others' warnings").isSubsetOf(plain.warnings);
    }

    @Override
    public void close() throws IOException {
        for (Twin twin : List.of(plain, enforcing, reporting)) {
            twin.hangUpAllBut(0);
            twin.app.close();
        }
    }

    public record Twin(RunningApp app, Set<String> warnings, Queue<RawHttp> connections) {
        private static Twin start(Class<?> type, List<String> common, String... own) {
            return new Twin(
                    RunningApp.start(
                            type, Stream.concat(common.stream(), Stream.of(own)).toList()),
                    ConcurrentHashMap.newKeySet(),
                    new ArrayDeque<>());
        }

        /** Makes the calls in a row, so that a warning that comes after its answer still counts for this app. */
        public List<Facts> answer(List<Call> calls) {
            AppenderBase<ILoggingEvent> listener = new AppenderBase<>() {
                @Override
                protected void append(ILoggingEvent event) {
                    if (event.getLevel().isGreaterOrEqual(Level.WARN)
                            && !event.getLoggerName().equals("io.github.sortprop")
                            && !isJettysOwnRace(event)) {
                        warnings.add(
                                event.getLevel() + " " + event.getLoggerName().replaceAll("\\[Tomcat[-\\d]*]", ""));
                    }
                }
            };
            Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
            listener.start();
            root.addAppender(listener);
            try {
                return calls.stream().map(this::answer).toList();
            } finally {
                root.detachAppender(listener);
            }
        }

        /** A bare Jetty 12.0 does this too, once in some thousands of requests that its parser refuses, on a busy machine. */
        private static boolean isJettysOwnRace(ILoggingEvent event) {
            IThrowableProxy failure = event.getThrowableProxy();
            return failure != null
                    && String.valueOf(failure.getMessage()).startsWith("already released")
                    && Stream.of(failure.getStackTraceElementProxyArray())
                            .anyMatch(frame -> frame.getSTEAsString().contains("HttpConnection.onFillable"));
        }

        /** A connection stays open for many more calls, since a server that loses its client too soon fails at random. */
        private Facts answer(Call call) {
            Witness witness = app.context().getBean(Witness.class);
            Facts facts = witness.begin(call.steps());
            try {
                RawHttp connection = new RawHttp(app.port(), PATIENCE_MILLIS);
                connections.add(connection);
                exchange(connection, call, facts);
                witness.end();
                hangUpAllBut(OPEN_CONNECTIONS);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return withoutChance(facts);
        }

        private void hangUpAllBut(int latest) throws IOException {
            while (connections.size() > latest) {
                connections.remove().close();
            }
        }

        private static void exchange(RawHttp connection, Call call, Facts facts) {
            try {
                if (call.protocol() == Call.Protocol.HTTP_2) {
                    Http2Client.exchange(connection, call, facts);
                } else {
                    Http1Client.exchange(connection, call, facts);
                }
            } catch (SocketTimeoutException e) {
                facts.add("failure", "silence");
            } catch (IOException e) {
                facts.add("failure", "broken off");
            } catch (NumberFormatException | IndexOutOfBoundsException e) {
                facts.add("failure", "not HTTP");
            }
        }

        /** Takes out what differs between any two runs: the port, the time, a boundary, and the ids on an error page. */
        private Facts withoutChance(Facts facts) {
            facts.rewrite("app (url|port)|header location", text -> text.replace(String.valueOf(app.port()), "PORT"));
            facts.rewrite("header date", date -> date.contains("1994") ? date : "now");
            if (facts.get("header content-encoding").contains("gzip")) {
                facts.rewrite("body", Twin::unzipped);
            }
            for (String type : facts.get("header content-type")) {
                if (type.startsWith("multipart/byteranges")) {
                    facts.rewrite(
                            "body|header content-type",
                            text -> text.replace(type.substring(type.indexOf('=') + 1), "B"));
                    facts.rewrite("header content-length", length -> "any");
                }
            }
            facts.rewrite(
                    "body",
                    page -> page.replaceAll(
                            "\"(timestamp|requestId)\":\"[^\"]*\"|<div id='created'>[^<]*|\\[[\\w/-]+] There", ""));
            if (facts.get("status").stream().anyMatch(status -> status.compareTo("400") >= 0)) {
                facts.rewrite("header content-length", length -> "any");
            }
            return facts;
        }

        private static String unzipped(String body) {
            try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(body.getBytes(ISO_8859_1)))) {
                return new String(in.readAllBytes(), ISO_8859_1);
            } catch (IOException notZipped) {
                return body;
            }
        }
    }
}
