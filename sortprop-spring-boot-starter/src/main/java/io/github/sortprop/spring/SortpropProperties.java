package io.github.sortprop.spring;

import io.github.sortprop.Keep;
import io.github.sortprop.Strategy;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.NestedConfigurationProperty;

/** The settings under {@code sortprop}. They are read at start-up, and the header rules again at Spring Cloud's refresh. */
@ConfigurationProperties("sortprop")
public final class SortpropProperties {

    /** Order of the PropertyDeduplicator bean's results: sorted, or as inserted. Changes nothing about headers. */
    private Strategy strategy = Strategy.SORT;

    /** Which of the elements that share a key the PropertyDeduplicator bean keeps. Changes nothing about headers. */
    private Keep keep = Keep.FIRST;

    /** Number of distinct keys past which a large input is deduplicated in parts, which takes less memory and can take more time. Never changes the result. Values below 1024 act as 1024. */
    private int fallbackThreshold = 8192;

    @NestedConfigurationProperty
    private final RequestHeaderSettings requestHeaders = new RequestHeaderSettings();

    @NestedConfigurationProperty
    private final ResponseHeaderSettings responseHeaders = new ResponseHeaderSettings();

    public SortpropProperties() {}

    public Strategy getStrategy() {
        return strategy;
    }

    public void setStrategy(Strategy strategy) {
        this.strategy = strategy;
    }

    public Keep getKeep() {
        return keep;
    }

    public void setKeep(Keep keep) {
        this.keep = keep;
    }

    public int getFallbackThreshold() {
        return fallbackThreshold;
    }

    public void setFallbackThreshold(int fallbackThreshold) {
        this.fallbackThreshold = fallbackThreshold;
    }

    public RequestHeaderSettings getRequestHeaders() {
        return requestHeaders;
    }

    public ResponseHeaderSettings getResponseHeaders() {
        return responseHeaders;
    }
}
