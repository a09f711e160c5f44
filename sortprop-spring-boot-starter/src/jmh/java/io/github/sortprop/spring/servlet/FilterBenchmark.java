package io.github.sortprop.spring.servlet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.sortprop.Property;
import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.http.HeaderNormalizer;
import io.github.sortprop.spring.internal.ExcludedPaths;
import io.github.sortprop.spring.internal.HeaderGuard;
import io.github.sortprop.testkit.HeaderCase;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.connector.Request;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.springframework.core.env.StandardEnvironment;

/** A clean browser request on Tomcat's own request object. Its strings are decoded already, which favours the peers. */
@State(Scope.Thread)
public class FilterBenchmark {

    @Param("bench/browser-headers.txt")
    public String headerFile;

    HttpServletRequest request;
    private Filter filter;
    private ServletRequest passedOn;
    private final FilterChain chain = (request, response) -> passedOn = request;

    @Setup
    public void prepare() throws IOException {
        org.apache.coyote.Request parsed = new org.apache.coyote.Request();
        for (String text : Files.readAllLines(Path.of(headerFile))) {
            Property line = HeaderCase.line(text);
            parsed.getMimeHeaders()
                    .addValue(line.key().getBytes(ISO_8859_1), 0, line.key().length())
                    .setBytes(line.value().getBytes(ISO_8859_1), 0, line.value().length());
        }
        Request tomcat = new Request(new Connector());
        tomcat.setCoyoteRequest(parsed);
        request = tomcat.getRequest();
        HeaderGuard guard = new HeaderGuard(
                HeaderNormalizer.forRequests(PropertyDeduplicator.create()).build(),
                true,
                new ExcludedPaths(),
                (event, bodyUnreadable) -> {
                    throw new AssertionError("The request is not clean: " + event);
                });
        filter = new RequestHeaderFilter(guard, Container.limitsFrom(new StandardEnvironment()));
    }

    @Benchmark
    public ServletRequest sortprop() throws IOException, ServletException {
        filter.doFilter(request, null, chain);
        return passedOn;
    }

    @Benchmark
    public void readOnce(Blackhole blackhole) {
        for (Enumeration<String> names = request.getHeaderNames(); names.hasMoreElements(); ) {
            for (Enumeration<String> values = request.getHeaders(names.nextElement()); values.hasMoreElements(); ) {
                blackhole.consume(values.nextElement());
            }
        }
    }

    @Benchmark
    public HttpServletRequest copyingWrapper() {
        Map<String, List<String>> copy = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Enumeration<String> names = request.getHeaderNames(); names.hasMoreElements(); ) {
            String name = names.nextElement();
            copy.put(name, Collections.list(request.getHeaders(name)));
        }
        return new HttpServletRequestWrapper(request) {
            @Override
            public Enumeration<String> getHeaders(String name) {
                return Collections.enumeration(copy.getOrDefault(name, List.of()));
            }
        };
    }
}
