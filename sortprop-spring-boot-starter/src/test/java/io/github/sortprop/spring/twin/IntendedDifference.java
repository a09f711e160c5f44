package io.github.sortprop.spring.twin;

import static io.github.sortprop.spring.support.RunningApp.HOOKED;
import static io.github.sortprop.spring.support.RunningApp.SERVER;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Where an app with sortprop may break a law. This is the whole list.
 *
 * @param facts a pattern for the names of the facts that may differ
 */
record IntendedDifference(String reason, Set<Law> laws, String facts, Predicate<Difference> when) {
    /** One fact in which our app differs from its oracle, with what the plain app showed for the call as sent. */
    record Difference(Call call, String fact, Facts ours, Facts asSent) {
        boolean isAsSent() {
            return ours.get(fact).equals(asSent.get(fact));
        }

        boolean sent(String name, String lines) {
            return String.join("\n", call.header(name)).matches(lines);
        }
    }

    private static final List<IntendedDifference> ALL = List.of(
            new IntendedDifference(
                    "The server refuses a repeated Host while it parses",
                    Set.of(Law.AS_IF_NORMALIZED),
                    ".*",
                    found -> found.sent("Host", ".*[,\n].*")
                            && found.asSent.get("app reached").isEmpty()
                            && found.isAsSent()),
            new IntendedDifference(
                    "Jetty respells the charset of a well-known type while it parses, and a type from a joined line stays as sent",
                    Set.of(Law.AS_IF_NORMALIZED),
                    "app (type|(first line|lines) of content-type)",
                    found -> SERVER.equals("Jetty")
                            && found.sent("Content-Type", ".*, application/json;charset=UTF-8")
                            && found.ours.get(found.fact).equals(List.of("application/json;charset=UTF-8"))),
            new IntendedDifference(
                    "A form whose type is mended is read for its parameters, as any other form is",
                    Set.of(Law.NOTHING_LOST),
                    "app body",
                    found -> found.ours.get("app parameters").contains("a=1")),
            new IntendedDifference(
                    "Jetty has written these before the app does, and its line is one of the values",
                    Set.of(Law.AS_IF_NORMALIZED),
                    "header (date|vary)",
                    found -> SERVER.equals("Jetty")
                            && found.call.steps().toString().matches(".*add (Date|Vary):.*")),
            new IntendedDifference(
                    "WebFlux reads a joined Content-Type before the commit, at which a response is normalized",
                    Set.of(Law.AS_IF_NORMALIZED),
                    ".*",
                    found -> found.call.steps().toString().contains("add Content-Type")
                            && found.asSent.get("status").contains("500")
                            && found.isAsSent()),
            new IntendedDifference(
                    "After startAsync() with no arguments, the context hands out the container's objects, past any filter's wrappers",
                    EnumSet.allOf(Law.class),
                    ".*",
                    found -> found.call.handler().equals("async-bare")
                            && (found.fact.equals("app objects of the handler")
                                    || (found.isAsSent()
                                            && (!HOOKED || !found.call.steps().isEmpty())))),
            new IntendedDifference(
                    "After a forward Undertow flushes a response that anyone has wrapped, and so cannot give its length",
                    EnumSet.allOf(Law.class),
                    "framing|header (content-length|transfer-encoding)",
                    found -> SERVER.equals("Undertow") && found.call.handler().equals("forward")));

    static boolean covers(Law law, Difference found) {
        return ALL.stream()
                .anyMatch(intended ->
                        intended.laws.contains(law) && found.fact.matches(intended.facts) && intended.when.test(found));
    }
}
