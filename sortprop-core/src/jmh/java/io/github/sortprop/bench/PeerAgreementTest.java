package io.github.sortprop.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.Keep;
import io.github.sortprop.Property;
import io.github.sortprop.PropertyDeduplicator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A ratio means something only if both sides do the same job. */
class PeerAgreementTest {

    static Stream<Shape> shapes() {
        return Stream.concat(Shape.compared().stream(), Stream.of(new Shape("65536/1.0 colliding")));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void everyPeerReturnsTheSameElements(Shape shape) {
        List<Property> input = shape.inputs().get(0);
        // Open addressing is quadratic on colliding keys, which are measured against LinkedHashMap alone.
        for (Peer peer : shape.name().endsWith("colliding") ? List.of(Peer.LINKED_HASH_MAP) : List.of(Peer.values())) {
            List<Property> ours = PropertyDeduplicator.builder()
                    .strategy(peer.strategy)
                    .keep(shape.keep())
                    .build()
                    .uniqueKeys(input);
            List<Property> theirs = peer.uniqueKeys(input, shape.keep() == Keep.FIRST);
            assertThat(theirs.size()).as(peer.label).isEqualTo(ours.size());
            assertThat(IntStream.range(0, ours.size())
                            .filter(i -> identical(ours.get(i), theirs.get(i)))
                            .count())
                    .as(peer.label)
                    .isEqualTo(ours.size());
        }
    }

    private static boolean identical(Object a, Object b) {
        return a == b;
    }
}
