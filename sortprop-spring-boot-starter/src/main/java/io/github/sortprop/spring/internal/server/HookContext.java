package io.github.sortprop.spring.internal.server;

import static io.github.sortprop.spring.internal.Logs.LOG;

import io.github.sortprop.spring.internal.decision.ReceivedRequest;
import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/**
 * What the hook in one server needs, and whether it runs. A hook asks for a decision before the server reads the headers,
 * edits the lines, and leaves the decision for the filter, which alone refuses. Where the filter finds none it does all of
 * the work, so a hook may give up at any time.
 */
public final class HookContext {

    private final Supplier<RequestDecider> decider;
    private final Supplier<String> contextPath;
    private final @Nullable String switchedOffBy;
    private final AtomicBoolean failed = new AtomicBoolean();
    private volatile @Nullable String server;

    /**
     * Both suppliers wait for the first request, since a server is built before most beans.
     *
     * @param switchedOffBy the setting that rules a hook out, if one does
     */
    public HookContext(Supplier<RequestDecider> decider, Supplier<String> contextPath, @Nullable String switchedOffBy) {
        this.decider = SingletonSupplier.of(decider);
        this.contextPath = SingletonSupplier.of(contextPath);
        this.switchedOffBy = switchedOffBy;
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

    public void runsIn(String name) {
        server = name;
    }

    /**
     * Returns the decision for the filter, or null once the hook has given up.
     *
     * @param editor carries out a decision that changes lines, and returns what is left of it for the filter
     */
    public @Nullable RequestDecision normalize(ReceivedRequest request, UnaryOperator<RequestDecision> editor) {
        RequestDecision decision = null;
        try {
            decision = failed.get() ? null : decider.get().decide(request, contextPath.get(), null);
            return decision == null || decision.change() == null ? decision : editor.apply(decision);
        } catch (LinkageError unknownServerVersion) {
            giveUp(unknownServerVersion);
            return decision == null ? null : decision.asProvisional();
        }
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
            KnownServers.hookInstallers().forEach(installer -> attempt(() -> installIn(webServerFactory, installer)));
        }
    }

    private <T> void installIn(Object webServerFactory, HookInstaller<T> installer) {
        installer.factory().addCustomizer(webServerFactory, target -> {
            try {
                return installer.install(target, this);
            } catch (RuntimeException | LinkageError e) {
                giveUp(e);
                return target;
            }
        });
    }

    private void giveUp(Throwable cause) {
        if (failed.compareAndSet(false, true)) {
            LOG.warn(
                    "sortprop cannot hook into this server (" + cause
                            + "), so it normalizes request headers after the server has read them. Set sortprop.request-headers.in-server to false to accept that.");
        }
    }
}
