package io.github.sortprop.spring;

import io.github.sortprop.http.HeaderPolicy;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.NestedConfigurationProperty;

/** The settings under {@code sortprop.request-headers}. */
public final class RequestHeaderSettings extends HeaderSettings {

    /** Whether to normalize request headers. */
    private boolean enabled = true;

    /** Policy for headers that are in no list. */
    private HeaderPolicy defaultPolicy = HeaderPolicy.COLLAPSE;

    /** Whether to normalize inside embedded Tomcat, Jetty or Netty, before the server itself reads the headers. */
    private boolean inServer = true;

    /** Order of the servlet filter, which then does all of the work. When unset, it runs before every other filter. */
    private @Nullable Integer order;

    @NestedConfigurationProperty
    private final RequestPolicyLists policies = new RequestPolicyLists();

    RequestHeaderSettings() {}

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

    public boolean isInServer() {
        return inServer;
    }

    public void setInServer(boolean inServer) {
        this.inServer = inServer;
    }

    public @Nullable Integer getOrder() {
        return order;
    }

    public void setOrder(@Nullable Integer order) {
        this.order = order;
    }

    public RequestPolicyLists getPolicies() {
        return policies;
    }
}
