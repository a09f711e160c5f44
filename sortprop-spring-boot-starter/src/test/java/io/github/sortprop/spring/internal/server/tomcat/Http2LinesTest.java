package io.github.sortprop.spring.internal.server.tomcat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.tomcat.util.http.MimeHeaders;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds what the connection's thread relies on at the moment when lines move, with no race to win. */
class Http2LinesTest {

    @ParameterizedTest
    @CsvSource({
        "content-length a gone b, content-length a b",
        "a gone b content-length c d, a b c content-length d",
        "gone content-length a, a content-length",
        "a gone b content-length, a b content-length",
        "a gone b, a b"
    })
    void theLengthNeverMovesUnderItsNameNorGivesItsPlaceToAnotherLine(String before, String after) {
        List<String> names = List.of(before.split(" ", -1));
        MimeHeaders headers = new MimeHeaders() {
            @Override
            public void removeHeader(int line) {
                assertThat(findHeader("content-length", 0)).isLessThan(line);
                super.removeHeader(line);
            }
        };
        names.forEach(name -> headers.addValue(name).setString("of " + name));

        Http2Lines.remove(headers, names.indexOf("gone"));

        assertThat(IntStream.range(0, headers.size())
                        .mapToObj(line -> headers.getName(line) + " " + headers.getValue(line)))
                .isEqualTo(Stream.of(after.split(" ", -1))
                        .map(name -> name + " of " + name)
                        .toList());
    }
}
