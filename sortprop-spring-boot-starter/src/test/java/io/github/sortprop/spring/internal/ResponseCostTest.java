package io.github.sortprop.spring.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import io.github.sortprop.spring.internal.servlet.ResponseHeaderFilter;
import io.github.sortprop.spring.support.Deciders;
import io.github.sortprop.testkit.Allocation;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

/** A back end whose response the app relays decides how many lines a name has. */
class ResponseCostTest {

    @ParameterizedTest
    @CsvSource({
        "true, Vary, Origin, false",
        "true, Vary, X-%d, false",
        "true, ETag, %d, false",
        "true, Vary, Origin, true",
        "true, Vary, X-%d, true",
        "true, ETag, %d, true",
        "false, Vary, Origin, false",
        "false, Vary, X-%d, true"
    })
    void tenTimesTheLinesCostAboutTenTimesTheBytes(boolean enforcing, String name, String value, boolean streamFirst) {
        Filter filter = new ResponseHeaderFilter(Deciders.create(enforcing));

        assertThat(bytesFor(filter, name, values(value, 2_000), streamFirst))
                .isLessThan(20 * bytesFor(filter, name, values(value, 200), streamFirst));
    }

    private static List<String> values(String pattern, int count) {
        return IntStream.range(0, count).mapToObj(pattern::formatted).toList();
    }

    private static long bytesFor(Filter filter, String name, List<String> values, boolean streamFirst) {
        FilterChain app = (request, response) -> {
            for (String value : values) {
                if (streamFirst) {
                    response.getOutputStream();
                }
                ((HttpServletResponse) response).addHeader(name, value);
            }
        };
        return Allocation.bytesOf(() -> assertThatNoException()
                .isThrownBy(() -> filter.doFilter(new MockHttpServletRequest(), new MockHttpServletResponse(), app)));
    }
}
