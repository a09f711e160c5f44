package io.github.sortprop.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * A benchmark whose contenders take turns, one JMH iteration each. A shared machine's speed can halve for seconds at a
 * time, so contenders that ran one after the other could not be compared.
 */
@State(Scope.Thread)
public abstract class Race {

    /** Names, separated by semicolons. */
    @Param("")
    public String contenders;

    private final List<Callable<?>> all = new ArrayList<>();
    private Callable<?> current;
    private int turns;

    protected abstract Callable<?> contender(String name) throws Exception;

    protected void beforeAll() {}

    protected void beforeTheTurns(List<Callable<?>> all) throws Exception {}

    @Setup
    public void prepare() throws Exception {
        beforeAll();
        for (String name : contenders.split(";", -1)) {
            all.add(contender(name));
        }
        beforeTheTurns(all);
        // Settles the inputs in the old generation, so that no contender pays for moving them.
        System.gc();
    }

    @Setup(Level.Iteration)
    public void nextTurn() {
        current = all.get(turns++ % all.size());
    }

    @Benchmark
    @CompilerControl(CompilerControl.Mode.DONT_INLINE)
    public Object run() throws Exception {
        return current.call();
    }
}
