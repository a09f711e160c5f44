package io.github.sortprop.bench;

import io.github.sortprop.Property;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import javax.management.JMException;
import javax.management.ObjectName;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Setup;

/** A contender is named {@code shape=method}, with a method of {@link Contenders}. One operation is one pass. */
public class DeduplicationBenchmark extends Race {

    private static final Duration QUIET = Duration.ofMillis(300);
    private static final Duration MAX_WAIT = Duration.ofSeconds(20);

    /** Keeps results from being optimized away. */
    public Object result;

    private final Map<Shape, Passes<Property>> texts = new HashMap<>();
    private final Map<Shape, Passes<User>> users = new HashMap<>();

    @Override
    protected void beforeAll() {
        result = Contenders.runEveryMethod();
    }

    /** On few cores the JIT is seconds behind, and whichever contender it reached last would look twice as slow. */
    @Override
    protected void beforeTheTurns(List<Callable<?>> all) throws Exception {
        long deadline = System.nanoTime() + MAX_WAIT.toNanos();
        long lastBusy = System.nanoTime();
        while (System.nanoTime() - lastBusy < QUIET.toNanos() && System.nanoTime() < deadline) {
            for (Callable<?> contender : all) {
                contender.call();
            }
            lastBusy = isCompilingAContender() ? System.nanoTime() : lastBusy;
        }
    }

    private static boolean isCompilingAContender() throws JMException {
        ObjectName commands = new ObjectName("com.sun.management:type=DiagnosticCommand");
        String queue =
                (String) ManagementFactory.getPlatformMBeanServer().invoke(commands, "compilerQueue", null, null);
        return queue.contains("sortprop");
    }

    @Override
    protected Callable<?> contender(String name) {
        String[] parts = name.split("=", -1);
        Shape shape = new Shape(parts[0]);
        return shape.kind().isText()
                ? pass(
                        texts.computeIfAbsent(
                                shape, key -> new Passes<>(shape.passes(text -> new Property(text, "value")))),
                        Contenders.forText(parts[1], shape))
                : pass(
                        users.computeIfAbsent(shape, key -> new Passes<>(shape.passes(User::parse))),
                        Contenders.forAnyKey(parts[1], shape));
    }

    /** Not timed. A pass takes 50 microseconds or more, so JMH's clock around each adds nothing to speak of. */
    @Setup(Level.Invocation)
    public void forgetHashes() {
        texts.forEach((shape, passes) -> {
            if (shape.is("fresh")) {
                passes.all
                        .get(passes.turn)
                        .forEach(input -> input.replaceAll(old -> new Property(Shape.copy(old.key()), old.value())));
            }
        });
    }

    private <T> Callable<?> pass(Passes<T> passes, Function<List<T>, ? extends List<?>> method) {
        return () -> {
            for (List<T> input : passes.next()) {
                result = method.apply(input);
            }
            return result;
        };
    }

    private static final class Passes<T> {

        private final List<List<List<T>>> all;
        private int turn;

        Passes(List<List<List<T>>> all) {
            this.all = all;
        }

        List<List<T>> next() {
            List<List<T>> pass = all.get(turn);
            turn = (turn + 1) % all.size();
            return pass;
        }
    }
}
