package io.github.sortprop.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.Property;
import io.github.sortprop.Strategy;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A ratio means something only if both sides do the same job, on the input that the shape names. */
class PeerAgreementTest {

    static Stream<Shape> shapes() {
        return Stream.of(Shape.AVERAGED, Shape.SPECIAL, Shape.FOR_DISTINCT_BY, Shape.SPECIAL_FOR_DISTINCT_BY)
                .flatMap(List::stream);
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void everyPeerReturnsTheSameElements(Shape shape) {
        if (shape.kind().isText()) {
            List<Property> input =
                    shape.passes(key -> new Property(key, "")).get(0).get(0);
            for (Strategy strategy : Strategy.values()) {
                check(shape, strategy, name -> Contenders.forText(name, shape).apply(input));
            }
        } else {
            List<User> input = shape.passes(User::parse).get(0).get(0);
            check(shape, Strategy.MAP, name -> Contenders.forAnyKey(name, shape).apply(input));
        }
    }

    private static void check(Shape shape, Strategy strategy, Function<String, List<?>> run) {
        List<?> ours = run.apply(Contenders.ours(strategy, Contenders.DEFAULT_THRESHOLD));
        assertThat(shape.name() + " ").contains("/" + ours.size() + " ");
        for (String peer : Contenders.peers(strategy, shape)) {
            List<?> theirs = run.apply(peer);
            assertThat(theirs.size()).as(peer).isEqualTo(ours.size());
            assertThat(IntStream.range(0, ours.size()).allMatch(i -> identical(ours.get(i), theirs.get(i))))
                    .as(peer)
                    .isTrue();
        }
    }

    private static boolean identical(Object a, Object b) {
        return a == b;
    }
}
