package io.github.sortprop.spring;

import io.github.sortprop.Keep;
import io.github.sortprop.Strategy;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.NestedConfigurationProperty;

/** The settings under {@code sortprop}. They are read once, at start-up. */
@ConfigurationProperties("sortprop")
public final class SortpropProperties {

    /** Order of deduplicated results: sorted, or as inserted. */
    private Strategy strategy = Strategy.SORT;

    /** Which of the elements that share a key stays. */
    private Keep keep = Keep.FIRST;

    /** Number of distinct keys that the hash table takes before sorting finishes the job. Changes the cost, never the result. */
    private int fallbackThreshold = 8192;

    @NestedConfigurationProperty
    private final RequestHeaderSettings requestHeaders = new RequestHeaderSettings();

    @NestedConfigurationProperty
    private final ResponseHeaderSettings responseHeaders = new ResponseHeaderSettings();

    /** Creates the settings with their defaults. */
    public SortpropProperties() {}

    /**
     * Gets {@code strategy}.
     *
     * @return the order of deduplicated results
     */
    public Strategy getStrategy() {
        return strategy;
    }

    /**
     * Sets {@code strategy}.
     *
     * @param strategy the order of deduplicated results
     */
    public void setStrategy(Strategy strategy) {
        this.strategy = strategy;
    }

    /**
     * Gets {@code keep}.
     *
     * @return which of the elements that share a key stays
     */
    public Keep getKeep() {
        return keep;
    }

    /**
     * Sets {@code keep}.
     *
     * @param keep which of the elements that share a key stays
     */
    public void setKeep(Keep keep) {
        this.keep = keep;
    }

    /**
     * Gets {@code fallback-threshold}.
     *
     * @return the distinct keys that the hash table takes; not negative
     */
    public int getFallbackThreshold() {
        return fallbackThreshold;
    }

    /**
     * Sets {@code fallback-threshold}.
     *
     * @param fallbackThreshold the distinct keys that the hash table takes; not negative
     */
    public void setFallbackThreshold(int fallbackThreshold) {
        this.fallbackThreshold = fallbackThreshold;
    }

    /**
     * Gets {@code request-headers}.
     *
     * @return the settings for request headers
     */
    public RequestHeaderSettings getRequestHeaders() {
        return requestHeaders;
    }

    /**
     * Gets {@code response-headers}.
     *
     * @return the settings for response headers
     */
    public ResponseHeaderSettings getResponseHeaders() {
        return responseHeaders;
    }
}
