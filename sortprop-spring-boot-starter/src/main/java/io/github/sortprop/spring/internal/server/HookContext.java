package io.github.sortprop.spring.internal.server;

import static io.github.sortprop.spring.internal.Logs.LOG;

import io.github.sortprop.spring.internal.decision.ReceivedRequest;
import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/**
 * What the hook in one server needs, and whether it runs. A hook has each request judged before the server reads its
 * headers, writes the lines, and leaves the verdict for the filter, which alone refuses. Where the filter finds no
 * verdict it does all of the work, so a hook may give up at any time.
 */
public final class HookContext {

    /** The request attribute in which a verdict waits. */
    public static final String VERDICT = HookContext.class.getName() + ".VERDICT";

    private final Supplier<RequestDecider> guard;
    private final Supplier<String> contextPath;
    private final @Nullable String switchedOffBy;
    private final AtomicBoolean failed = new AtomicBoolean();
    private volatile @Nullable String server;

    /**
     * Both suppliers wait for the first request, since a server is built before most beans.
     *
     * @param switchedOffBy the setting that rules a hook out, if one does
     */
    public HookContext(Supplier<RequestDecider> guard, Supplier<String> contextPath, @Nullable String switchedOffBy) {
        this.guard = SingletonSupplier.of(guard);
        this.contextPath = SingletonSupplier.of(contextPath);
        this.switchedOffBy = switchedOffBy;
    }

    /** The name of the server in which the hook runs; null if it runs in none. */
    public @Nullable String server() {
        return failed.get() ? null : server;
    }

    public @Nullable String switchedOffBy() {
        return switchedOffBy;
    }

    void runsIn(String name) {
        server = name;
    }

    /** Returns null once the hook has given up. */
    @Nullable
    RequestDecision judge(ReceivedRequest request) {
        try {
            return failed.get() ? null : guard.get().judge(request);
        } catch (LinkageError unknownServerVersion) {
            giveUp(unknownServerVersion);
            return null;
        }
    }

    String contextPath() {
        return contextPath.get();
    }

    /** Runs a step of the installation, whose failure must not stop the app. */
    void attempt(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | LinkageError e) {
            giveUp(e);
        }
    }

    private void giveUp(Throwable cause) {
        if (failed.compareAndSet(false, true)) {
            LOG.warn(
                    "sortprop cannot hook into this server (" + cause
                            + "), so it normalizes request headers after the server has read them. Set sortprop.request-headers.in-server to false to accept that.");
        }
    }
}
