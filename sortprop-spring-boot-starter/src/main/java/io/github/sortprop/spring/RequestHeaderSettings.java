package io.github.sortprop.spring;

import io.github.sortprop.http.HeaderPolicy;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.NestedConfigurationProperty;

/** The settings under {@code sortprop.request-headers}. */
public final class RequestHeaderSettings extends HeaderSettings {

    /** Whether to normalize request headers. */
    private boolean enabled = true;

    /** Policy for headers that are in no list. When unset, first or last, as sortprop.keep says. */
    private @Nullable HeaderPolicy defaultPolicy;

    /** Order of the servlet filter. When unset, it runs before every other filter. */
    private @Nullable Integer order;

    @NestedConfigurationProperty
    private final RequestPolicyLists policies = new RequestPolicyLists();

    RequestHeaderSettings() {}

    /**
     * Gets {@code enabled}.
     *
     * @return whether request headers are normalized
     */
    public boolean isEnabled() {
        return enabled;
    }

    /**
     * Sets {@code enabled}.
     *
     * @param enabled whether request headers are normalized
     */
    public void setEnabled(boolean enabled) {
        this.enabled = enabled;
    }

    /**
     * Gets {@code default-policy}.
     *
     * @return the policy for unlisted headers; null to follow {@code keep}
     */
    public @Nullable HeaderPolicy getDefaultPolicy() {
        return defaultPolicy;
    }

    /**
     * Sets {@code default-policy}.
     *
     * @param defaultPolicy the policy for unlisted headers; null to follow {@code keep}
     */
    public void setDefaultPolicy(@Nullable HeaderPolicy defaultPolicy) {
        this.defaultPolicy = defaultPolicy;
    }

    /**
     * Gets {@code order}.
     *
     * @return the order of the servlet filter; null to run before every other
     */
    public @Nullable Integer getOrder() {
        return order;
    }

    /**
     * Sets {@code order}.
     *
     * @param order the order of the servlet filter; null to run before every other
     */
    public void setOrder(@Nullable Integer order) {
        this.order = order;
    }

    /**
     * Gets {@code policies}.
     *
     * @return the names under each policy
     */
    public RequestPolicyLists getPolicies() {
        return policies;
    }
}
