package io.github.sortprop.bench;

import io.github.sortprop.Keep;
import io.github.sortprop.Property;
import java.util.List;
import java.util.function.Function;

/** The deduplicator of one commit. Public, as are the types that it names, since two class loaders share them. */
public interface Methods {

    Function<List<Property>, List<?>> forText(Job job, int threshold, Keep keep);

    Function<List<User>, List<?>> forAnyKey(Job job, int threshold, boolean byUuid);

    /** Runs the calls that have no table, which an app's JVM would have seen too. */
    List<?> runTheRest(Job job, int threshold, List<Property> input);

    /** An app normalizes headers too, and the JIT compiles the deduplicator for those calls as well. */
    List<?> normalizeHeaders();
}
