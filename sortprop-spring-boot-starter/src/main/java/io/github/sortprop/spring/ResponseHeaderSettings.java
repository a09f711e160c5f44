package io.github.sortprop.spring;

import io.github.sortprop.http.HeaderPolicy;
import org.springframework.boot.context.properties.NestedConfigurationProperty;

/** The settings under {@code sortprop.response-headers}. */
public final class ResponseHeaderSettings extends HeaderSettings {

    /** Whether to normalize response headers. */
    private boolean enabled = false;

    /** Policy for headers that are in no list. Any but reject. */
    private HeaderPolicy defaultPolicy = HeaderPolicy.PRESERVE;

    @NestedConfigurationProperty
    private final PolicyLists policies = new PolicyLists();

    ResponseHeaderSettings() {}

    public boolean isEnabled() {
        return enabled;
    }

    public void setEnabled(boolean enabled) {
        this.enabled = enabled;
    }

    public HeaderPolicy getDefaultPolicy() {
        return defaultPolicy;
    }

    public void setDefaultPolicy(HeaderPolicy defaultPolicy) {
        this.defaultPolicy = defaultPolicy;
    }

    public PolicyLists getPolicies() {
        return policies;
    }
}
