package io.github.sortprop.bench;

import io.github.sortprop.Keep;
import io.github.sortprop.Property;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

/** Gives a method by its name: a peer's, or {@code JOB:threshold:commit} for ours. */
final class Contenders {

    static final int DEFAULT_THRESHOLD = 8192;

    private static final Map<String, Methods> COMMITS = Jmh.BASELINE.isEmpty()
            ? Map.of("this", new Ours())
            : Map.of("this", new Ours(), "baseline", BaselineLoader.methods());

    private Contenders() {}

    /** This commit's method, and then the baseline's if there is one. */
    static List<String> ours(Job job, int threshold) {
        return Stream.of("this", "baseline")
                .filter(COMMITS::containsKey)
                .map(commit -> job.name() + ":" + threshold + ":" + commit)
                .toList();
    }

    /** Open addressing is quadratic on colliding keys, so only the JDK takes part there. */
    static List<String> peers(Job job, Shape shape) {
        if (!shape.kind().isText()) {
            return Stream.of(AnyKeyPeer.values())
                    .filter(peer -> peer.job == job)
                    .map(Enum::name)
                    .toList();
        }
        return Peer.of(job.strategy()).stream()
                .filter(peer ->
                        shape.kind() != KeyKind.COLLIDING || !peer.name().matches("FASTUTIL.*|ECLIPSE.*"))
                .map(Enum::name)
                .toList();
    }

    static String label(String peer, Shape shape) {
        return shape.kind().isText() ? Peer.valueOf(peer).label : AnyKeyPeer.valueOf(peer).label;
    }

    static Function<List<Property>, List<?>> forText(String name, Shape shape) {
        Keep keep = shape.keep();
        String[] parts = name.split(":", -1);
        if (parts.length > 1) {
            return COMMITS.get(parts[2]).forText(Job.valueOf(parts[0]), Integer.parseInt(parts[1]), keep);
        }
        Peer peer = Peer.valueOf(name);
        return input -> peer.uniqueKeys(input, keep == Keep.FIRST);
    }

    static Function<List<User>, List<?>> forAnyKey(String name, Shape shape) {
        boolean byUuid = shape.kind() == KeyKind.UUID;
        String[] parts = name.split(":", -1);
        if (parts.length > 1) {
            return COMMITS.get(parts[2]).forAnyKey(Job.valueOf(parts[0]), Integer.parseInt(parts[1]), byUuid);
        }
        AnyKeyPeer peer = AnyKeyPeer.valueOf(name);
        return input -> peer.run(input, byUuid);
    }

    /** An app's JVM has seen every method and many kinds of key, so it compiles none of them for one case alone. */
    static List<Object> runEveryMethod() {
        List<Object> results = new ArrayList<>();
        for (KeyKind kind : KeyKind.values()) {
            for (String size :
                    List.of("5/4", "40/30", kind == KeyKind.WORDS || kind == KeyKind.LONG ? "9000/8500" : "400/300")) {
                results.clear();
                runEveryMethod(new Shape(kind + " " + size + (kind == KeyKind.URLS ? " last" : "")), results);
            }
            COMMITS.values().forEach(methods -> results.add(methods.normalizeHeaders()));
        }
        return results;
    }

    private static void runEveryMethod(Shape shape, List<Object> results) {
        int count = Math.max(1, 2000 / shape.size());
        for (Job job : shape.kind().isText()
                ? List.of(Job.MAP, Job.SORT)
                : EnumSet.range(Job.DISTINCT_BY, Job.TO_DISTINCT_BY)) {
            List<String> names = Stream.concat(ours(job, DEFAULT_THRESHOLD).stream(), peers(job, shape).stream())
                    .toList();
            if (shape.kind().isText()) {
                List<List<Property>> inputs = shape.inputs(count, key -> new Property(key, key), new Random(1));
                names.forEach(name -> inputs.stream().map(forText(name, shape)).forEach(results::add));
                for (List<Property> input : inputs) {
                    COMMITS.values().forEach(methods -> results.add(methods.runTheRest(job, DEFAULT_THRESHOLD, input)));
                    results.add(new HashSet<>(input));
                }
            } else {
                List<List<User>> inputs = shape.inputs(count, User::parse, new Random(1));
                names.forEach(
                        name -> inputs.stream().map(forAnyKey(name, shape)).forEach(results::add));
            }
        }
    }
}
