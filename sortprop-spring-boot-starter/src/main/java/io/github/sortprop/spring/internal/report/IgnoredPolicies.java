package io.github.sortprop.spring.internal.report;

import static io.github.sortprop.spring.internal.Logs.LOG;

import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.http.HeaderRule;
import io.github.sortprop.spring.internal.decision.Direction;
import io.github.sortprop.spring.internal.decision.DirectionRules;
import io.github.sortprop.spring.internal.server.NativeForwarding;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Warns of policies for forwarding headers, where the server reads those first and no hook runs. */
final class IgnoredPolicies {

    private IgnoredPolicies() {}

    static void warn(DirectionRules requests, @Nullable String switchedOffBy) {
        // A refusal needs no help from the server, and preserving asks nothing of it.
        List<String> ignored = NativeForwarding.HEADERS.stream()
                .filter(name -> requests.normalizer().ruleFor(name).origin() == HeaderRule.Origin.SETTINGS)
                .filter(name -> !EnumSet.of(HeaderPolicy.REJECT, HeaderPolicy.PRESERVE)
                        .contains(requests.normalizer().policyFor(name)))
                .toList();
        if (ignored.isEmpty()) {
            return;
        }
        String fix = switchedOffBy == null
                ? "Remove any such valve, and set %s (from Boot 4.2, %s) to framework."
                        .formatted(NativeForwarding.OLD_KEY, NativeForwarding.NEW_KEY)
                : "Remove " + Direction.REQUEST.key(switchedOffBy) + ", so that sortprop can run inside the server.";
        LOG.warn(
                "The server will not follow your policy for %s: with a RemoteIpValve, or under the native forwarded-header strategy, it reads them before sortprop's filter does. %s"
                        .formatted(String.join(", ", ignored), fix));
    }
}
