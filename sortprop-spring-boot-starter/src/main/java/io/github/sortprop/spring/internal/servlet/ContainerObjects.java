package io.github.sortprop.spring.internal.servlet;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletRequest;

/** The container's own request or response, beneath any wrappers. */
final class ContainerObjects {

    private ContainerObjects() {}

    static ServletRequest of(ServletRequest request) {
        return request instanceof ServletRequestWrapper wrapper ? of(wrapper.getRequest()) : request;
    }

    /** Falls back on the request as it is given, where the container's own is not an HTTP one. */
    static HttpServletRequest httpRequestOf(HttpServletRequest request) {
        return of(request) instanceof HttpServletRequest own ? own : request;
    }

    static ServletResponse of(ServletResponse response) {
        return response instanceof ServletResponseWrapper wrapper ? of(wrapper.getResponse()) : response;
    }
}
