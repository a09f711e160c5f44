package io.github.sortprop.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.Property;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A ratio means something only if both sides do the same job, on the input that the shape names. */
class PeerAgreementTest {

    @ParameterizedTest
    @EnumSource
    void everyPeerReturnsTheSameElements(Job job) {
        for (Shape shape : job.shapes()) {
            if (shape.kind().isText()) {
                List<Property> input =
                        shape.passes(key -> new Property(key, "")).get(0).get(0);
                check(shape, job, name -> Contenders.forText(name, shape).apply(input));
            } else {
                List<User> input = shape.passes(User::parse).get(0).get(0);
                check(shape, job, name -> Contenders.forAnyKey(name, shape).apply(input));
            }
        }
    }

    private static void check(Shape shape, Job job, Function<String, List<?>> run) {
        List<?> ours =
                run.apply(Contenders.ours(job, Contenders.DEFAULT_THRESHOLD).get(0));

        assertThat(ours).isNotEmpty();
        if (job != Job.DUPLICATES_BY) {
            assertThat(shape.name() + " ").contains("/" + ours.size() + " ");
        }
        for (String peer : Contenders.peers(job, shape)) {
            assertThat(identical(ours, run.apply(peer)))
                    .as("%s on %s", peer, shape)
                    .isTrue();
        }
    }

    private static boolean identical(Object a, Object b) {
        if (a instanceof List<?> ours && b instanceof List<?> theirs) {
            return ours.size() == theirs.size()
                    && IntStream.range(0, ours.size()).allMatch(i -> identical(ours.get(i), theirs.get(i)));
        }
        return a == b;
    }
}
