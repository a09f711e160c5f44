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

    /**
     * Gets {@code enabled}.
     *
     * @return whether response headers are normalized
     */
    public boolean isEnabled() {
        return enabled;
    }

    /**
     * Sets {@code enabled}.
     *
     * @param enabled whether response headers are normalized
     */
    public void setEnabled(boolean enabled) {
        this.enabled = enabled;
    }

    /**
     * Gets {@code default-policy}.
     *
     * @return the policy for unlisted headers; not {@code REJECT}
     */
    public HeaderPolicy getDefaultPolicy() {
        return defaultPolicy;
    }

    /**
     * Sets {@code default-policy}.
     *
     * @param defaultPolicy the policy for unlisted headers; not {@code REJECT}
     */
    public void setDefaultPolicy(HeaderPolicy defaultPolicy) {
        this.defaultPolicy = defaultPolicy;
    }

    /**
     * Gets {@code policies}.
     *
     * @return the names under each policy
     */
    public PolicyLists getPolicies() {
        return policies;
    }
}
