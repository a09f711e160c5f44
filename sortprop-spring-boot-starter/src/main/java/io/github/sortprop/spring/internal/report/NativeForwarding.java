package io.github.sortprop.spring.internal.report;

import static io.github.sortprop.spring.internal.Logs.LOG;

import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.http.HeaderRule;
import io.github.sortprop.spring.internal.decision.Direction;
import io.github.sortprop.spring.internal.decision.DirectionRules;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.cloud.CloudPlatform;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/** Under the {@code native} strategy the server reads forwarding headers before any filter, so only a hook can steer it. */
final class NativeForwarding {

    private static final String OLD_KEY = "server.forward-headers-strategy";
    private static final String NEW_KEY = "server.request.header.forwarded.strategy";
    private static final List<String> HEADERS = List.of(
            "Forwarded",
            "X-Forwarded-For",
            "X-Forwarded-Host",
            "X-Forwarded-Port",
            "X-Forwarded-Prefix",
            "X-Forwarded-Proto",
            "X-Forwarded-Ssl");

    private NativeForwarding() {}

    static void warnOfIgnoredPolicies(
            DirectionRules requests, @Nullable String switchedOffBy, Environment environment) {
        // A refusal needs no help from the server, and preserving asks nothing of it.
        List<String> ignored = HEADERS.stream()
                .filter(name -> requests.normalizer().ruleFor(name).origin() == HeaderRule.Origin.SETTINGS)
                .filter(name -> !EnumSet.of(HeaderPolicy.REJECT, HeaderPolicy.PRESERVE)
                        .contains(requests.normalizer().policyFor(name)))
                .toList();
        if (ignored.isEmpty() || !isOn(environment)) {
            return;
        }
        String fix = switchedOffBy == null
                ? "Set %s (from Boot 4.2, %s) to framework.".formatted(OLD_KEY, NEW_KEY)
                : "Remove " + Direction.REQUEST.key(switchedOffBy) + ", so that sortprop can run inside the server.";
        LOG.warn(
                "The server will not follow your policy for %s: under the native forwarded-header strategy it reads them before sortprop's filter does. %s"
                        .formatted(String.join(", ", ignored), fix));
    }

    private static boolean isOn(Environment environment) {
        Binder binder = Binder.get(environment);
        String strategy = binder.bind(NEW_KEY, String.class)
                .orElseGet(() -> binder.bind(OLD_KEY, String.class).orElse(""))
                .strip();
        CloudPlatform platform = CloudPlatform.getActive(environment);
        return strategy.isEmpty()
                ? platform != null && platform.isUsingForwardHeaders()
                : strategy.matches("(?i)native|web.?server");
    }
}
