package io.github.sortprop.spring.internal.servlet.support;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletRequest;

/** The container's own request or response, beneath any wrappers. */
public final class ContainerObjects {

    private ContainerObjects() {}

    public static ServletRequest of(ServletRequest request) {
        return request instanceof ServletRequestWrapper wrapper ? of(wrapper.getRequest()) : request;
    }

    /** Falls back on the request as it is given, where the container's own is not an HTTP one. */
    public static HttpServletRequest httpRequestOf(HttpServletRequest request) {
        return of(request) instanceof HttpServletRequest own ? own : request;
    }

    public static ServletResponse of(ServletResponse response) {
        return response instanceof ServletResponseWrapper wrapper ? of(wrapper.getResponse()) : response;
    }
}
