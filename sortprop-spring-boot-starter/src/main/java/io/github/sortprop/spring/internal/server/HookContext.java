package io.github.sortprop.spring.internal.server;

import static io.github.sortprop.spring.internal.Logs.LOG;

import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.http.NormalizedHeaders;
import io.github.sortprop.spring.internal.FailureLog;
import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.github.sortprop.spring.internal.decision.RequestHead;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/**
 * What the hook in one server needs, and whether it runs. A hook asks for a decision before the server reads the headers,
 * edits the lines, and leaves the decision for the filter, which alone refuses and reports. Where the filter finds none it does
 * all of the work, so a hook may give up at any time.
 */
public final class HookContext {

    /** A server's own request, as its hook has it. */
    public interface HookedRequest extends RequestHead {

        /** Makes the change in the server, which gave these lines for it. */
        void edit(HeaderLines lines, NormalizedHeaders change);
    }

    private final RequestDecider decider;
    private final Supplier<String> contextPath;
    private final @Nullable String switchedOffBy;
    private final NativeForwarding forwarding;
    private final boolean reactive;
    private final FailureLog failures = new FailureLog();
    private final AtomicBoolean failed = new AtomicBoolean();
    private volatile @Nullable String server;

    /**
     * @param contextPath is asked at the first request, since the server does not exist yet
     * @param switchedOffBy the setting that rules a hook out, if one does
     */
    public HookContext(
            RequestDecider decider,
            Supplier<String> contextPath,
            @Nullable String switchedOffBy,
            NativeForwarding forwarding,
            boolean reactive) {
        this.decider = decider;
        this.contextPath = SingletonSupplier.of(contextPath);
        this.switchedOffBy = switchedOffBy;
        this.forwarding = forwarding;
        this.reactive = reactive;
    }

    public boolean runs() {
        return server != null && !failed.get();
    }

    /** Where request headers are normalized, as the log and the endpoint put it. */
    public String place() {
        return runs() ? String.valueOf(server) : "the filter";
    }

    public @Nullable String switchedOffBy() {
        return switchedOffBy;
    }

    public NativeForwarding forwarding() {
        return forwarding;
    }

    public void runsIn(String name) {
        server = name;
    }

    /** Never throws. Returns the decision for the filter, with the change still to be made if the edit has failed. */
    public @Nullable RequestDecision normalize(HookedRequest request) {
        if (failed.get()) {
            return null;
        }
        RequestDecision decision = null;
        try {
            decision = decider.decide(request, contextPath.get());
            NormalizedHeaders change = decision.change();
            if (change != null) {
                request.edit(decision.lines(), change);
            }
            return decision.asDone();
        } catch (LinkageError unknownServerVersion) {
            giveUp(unknownServerVersion);
        } catch (RuntimeException failure) {
            failures.warn("sortprop could not normalize a request inside the server, so its filter does.", failure);
        }
        return decision;
    }

    /** Whether its lines may be read after the request: a listener may keep its event, and WebFlux its exchange. */
    public boolean outlastsRequest(RequestDecision decision) {
        return reactive || !decision.events().isEmpty();
    }

    /** Runs a step of the installation, whose failure must not stop the app. */
    public void attempt(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | LinkageError e) {
            giveUp(e);
        }
    }

    void installIn(Object webServerFactory) {
        if (switchedOffBy == null) {
            KnownServers.factories().forEach(factory -> attempt(() -> factory.addCustomizer(webServerFactory, this)));
        }
    }

    private void giveUp(Throwable cause) {
        if (failed.compareAndSet(false, true)) {
            LOG.warn("sortprop cannot hook into this server (" + cause + "), so it normalizes request headers after the"
                    + " server has read them. Set sortprop.request-headers.in-server to false to accept that.");
        }
    }
}
