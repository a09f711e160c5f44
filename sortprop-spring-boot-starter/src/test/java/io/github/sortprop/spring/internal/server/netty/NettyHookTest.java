package io.github.sortprop.spring.internal.server.netty;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.spring.internal.server.HookContext;
import io.github.sortprop.spring.internal.server.NativeForwarding;
import io.github.sortprop.spring.support.Deciders;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.CharSequenceValueConverter;
import io.netty.handler.codec.DefaultHeadersImpl;
import io.netty.handler.codec.http.DefaultHttpHeaders;
import io.netty.handler.codec.http.DefaultHttpRequest;
import io.netty.handler.codec.http.HttpHeaders;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.util.AsciiString;
import io.netty.util.HashingStrategy;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.junit.jupiter.api.Test;
import org.springframework.mock.env.MockEnvironment;

class NettyHookTest {

    private final HookContext hook = new HookContext(
            Deciders.create(true), () -> "", null, new NativeForwarding(() -> null, new MockEnvironment()), true);

    @Test
    void tenTimesTheNamesCostAboutTenTimesTheLookUps() {
        assertThat(lookUpsFor(2_000)).isLessThan(20 * lookUpsFor(200));
    }

    /** Counts each name that Netty hashes or compares, while the hook edits and the app then lists the names. */
    private long lookUpsFor(int names) {
        LongAdder lookUps = new LongAdder();
        HttpHeaders headers = countingHeaders(lookUps);
        for (int line = 0; line < 2 * names; line++) {
            headers.add("x-%04d".formatted(names - line % names), "a");
        }
        EmbeddedChannel channel = new EmbeddedChannel(new NettyHook(hook));
        lookUps.reset();

        channel.writeInbound(new DefaultHttpRequest(HttpVersion.HTTP_1_1, HttpMethod.GET, "/", headers));
        HttpHeaders shown = channel.<HttpRequest>readInbound().headers();

        assertThat(List.copyOf(shown.names())).hasSize(names).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(shown.size()).isEqualTo(names);
        return lookUps.sum();
    }

    /** With one hash for all names, each step of a search shows as a comparison. */
    private static HttpHeaders countingHeaders(LongAdder lookUps) {
        HashingStrategy<CharSequence> counting = new HashingStrategy<>() {
            @Override
            public int hashCode(CharSequence name) {
                lookUps.increment();
                return 0;
            }

            @Override
            public boolean equals(CharSequence name, CharSequence other) {
                lookUps.increment();
                return AsciiString.contentEqualsIgnoreCase(name, other);
            }
        };
        return new DefaultHttpHeaders(
                new DefaultHeadersImpl<>(counting, CharSequenceValueConverter.INSTANCE, name -> {})) {};
    }
}
