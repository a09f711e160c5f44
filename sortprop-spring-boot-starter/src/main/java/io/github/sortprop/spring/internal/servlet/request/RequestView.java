package io.github.sortprop.spring.internal.servlet.request;

import io.github.sortprop.Property;
import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.NormalizedHeaders;
import io.github.sortprop.spring.internal.decision.Lines;
import io.github.sortprop.spring.internal.servlet.body.RetypedBody;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the app sees of one request. It outlives the wrappers, which each dispatch may need anew. */
public final class RequestView {

    private final Map<String, String> namesByLowerCase = new LinkedHashMap<>();
    private final Map<String, String> changedLines = new HashMap<>();
    private final @Nullable RetypedBody body;

    public RequestView(NormalizedHeaders result, @Nullable RetypedBody body) {
        this.body = body;
        for (HeaderEvent event : result.events()) {
            if (event.outcome().changesLines()) {
                changedLines.put(Lines.lower(event.name()), "");
            }
        }
        for (Property line : result.lines()) {
            String name = Lines.lower(line.key());
            namesByLowerCase.putIfAbsent(name, line.key());
            changedLines.replace(name, line.value());
        }
    }

    public ServletRequest over(ServletRequest request) {
        if (!(request instanceof HttpServletRequest http)
                || (request instanceof NormalizedRequest)
                || (request instanceof ServletRequestWrapper wrapper
                        && wrapper.isWrapperFor(NormalizedRequest.class))) {
            return request;
        }
        return new NormalizedRequest(body == null ? http : body.over(http), this);
    }

    Collection<String> names() {
        return namesByLowerCase.values();
    }

    /** The one line of a header that changed; null where the container's answer holds. */
    @Nullable
    String changedLine(@Nullable String name) {
        return name == null ? null : changedLines.get(Lines.lower(name));
    }
}
