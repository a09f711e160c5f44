package io.github.sortprop.spring.internal.servlet.request;

import io.github.sortprop.spring.internal.decision.Refusal;
import io.github.sortprop.spring.internal.servlet.body.RetypedBody;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.WebUtils;

/** What the app sees of one request. It outlives the wrappers, which each dispatch may need anew. */
public final class RequestView {

    private final @Nullable Refusal refusal;
    private final Map<String, String> changedLines;
    private final @Nullable RetypedBody body;

    /**
     * Takes what the app must see.
     *
     * @param changedLines by name in any case, the one line of each header for which the container's answer does not hold
     */
    public RequestView(@Nullable Refusal refusal, Map<String, String> changedLines, @Nullable RetypedBody body) {
        this.refusal = refusal;
        this.changedLines = changedLines;
        this.body = body;
    }

    public @Nullable Refusal refusal() {
        return refusal;
    }

    public ServletRequest over(ServletRequest request) {
        return !changedLines.isEmpty()
                        && request instanceof HttpServletRequest http
                        && WebUtils.getNativeRequest(request, NormalizedRequest.class) == null
                ? new NormalizedRequest(body == null ? http : body.over(http), changedLines)
                : request;
    }
}
