package io.github.sortprop.spring.servlet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.sortprop.Property;
import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.bench.Race;
import io.github.sortprop.http.HeaderNormalizer;
import io.github.sortprop.spring.internal.decision.DirectionRules;
import io.github.sortprop.spring.internal.decision.ExcludedPaths;
import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.internal.servlet.RequestHeaderFilter;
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
import java.util.concurrent.Callable;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.connector.Request;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.core.env.StandardEnvironment;

/** A clean browser request on Tomcat's own request object. Its strings are decoded already, which favours the peers. */
public class FilterBenchmark extends Race {

    HttpServletRequest request;
    private Filter filter;
    private ServletRequest passedOn;
    private final FilterChain chain = (request, response) -> passedOn = request;

    @Override
    protected Callable<?> contender(String name) throws IOException {
        load(Path.of("bench/browser-headers.txt"));
        return switch (name) {
            case "sortprop" -> this::sortprop;
            case "readOnce" -> this::readOnce;
            default -> this::copyingWrapper;
        };
    }

    void load(Path headerFile) throws IOException {
        org.apache.coyote.Request parsed = new org.apache.coyote.Request();
        for (String text : Files.readAllLines(headerFile)) {
            Property line = HeaderCase.line(text);
            parsed.getMimeHeaders()
                    .addValue(line.key().getBytes(ISO_8859_1), 0, line.key().length())
                    .setBytes(line.value().getBytes(ISO_8859_1), 0, line.value().length());
        }
        Request tomcat = new Request(new Connector());
        tomcat.setCoyoteRequest(parsed);
        request = tomcat.getRequest();
        RequestDecider guard = new RequestDecider(
                new DirectionRules(
                        HeaderNormalizer.forRequests(PropertyDeduplicator.create())
                                .build(),
                        true,
                        new ExcludedPaths()),
                (event, bodyUnreadable, sender) -> {
                    throw new AssertionError("The request is not clean: " + event);
                });
        filter = new RequestHeaderFilter(
                guard,
                new DefaultListableBeanFactory().getBeanProvider(RefusalHandler.class),
                new StandardEnvironment());
    }

    ServletRequest sortprop() throws IOException, ServletException {
        filter.doFilter(request, null, chain);
        return passedOn;
    }

    Integer readOnce() {
        int read = 0;
        for (Enumeration<String> names = request.getHeaderNames(); names.hasMoreElements(); ) {
            for (Enumeration<String> values = request.getHeaders(names.nextElement()); values.hasMoreElements(); ) {
                read += values.nextElement() == null ? 0 : 1;
            }
        }
        return read;
    }

    HttpServletRequest copyingWrapper() {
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
