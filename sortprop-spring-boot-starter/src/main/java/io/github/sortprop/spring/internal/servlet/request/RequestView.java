package io.github.sortprop.spring.internal.servlet.request;

import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.github.sortprop.spring.internal.servlet.body.RetypedBody;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.WebUtils;

/**
 * What the app sees of one request. It outlives the wrappers, which each dispatch may need anew.
 *
 * @param changedLines by name in any case, the one line of each header for which the container's answer does not hold
 */
public record RequestView(
        RequestDecision decision,
        Map<String, String> changedLines,
        @Nullable RetypedBody body) {

    public ServletRequest over(ServletRequest request) {
        return decision.change() != null
                        && request instanceof HttpServletRequest http
                        && WebUtils.getNativeRequest(request, NormalizedRequest.class) == null
                ? new NormalizedRequest(body == null ? http : body.over(http), this)
                : request;
    }

    /** Apps log their attributes. */
    @Override
    public String toString() {
        return decision.toString();
    }
}
