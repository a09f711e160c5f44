package io.github.sortprop.spring.internal.server;

import io.github.sortprop.Property;
import io.github.sortprop.http.HeaderNormalizer;
import io.github.sortprop.spring.internal.decision.ReceivedRequest;
import io.netty.channel.Channel;
import io.netty.handler.codec.http.HttpRequest;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a request as Netty has decoded it. */
final class NettyIncoming implements ReceivedRequest {

    /** A target may be a whole URL (RFC 9112, 3.2.2). */
    private static final Pattern AROUND_THE_PATH = Pattern.compile("(?s)^[^/?#]*+(?<=:)//[^/?#]*+|[?#].*+");

    private final HttpRequest request;
    private final Channel channel;
    private final HookContext hook;

    NettyIncoming(HttpRequest request, Channel channel, HookContext hook) {
        this.channel = channel;
        this.request = request;
        this.hook = hook;
    }

    @Override
    public boolean isClean(HeaderNormalizer normalizer) {
        SeenNames seen = new SeenNames();
        for (Iterator<Map.Entry<CharSequence, CharSequence>> lines =
                        request.headers().iteratorCharSequence();
                lines.hasNext(); ) {
            Map.Entry<CharSequence, CharSequence> line = lines.next();
            String value = line.getValue().toString();
            if (!seen.add(line.getKey())
                    || (value.indexOf(',') >= 0
                            && !normalizer.isClean(line.getKey().toString(), value))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public List<Property> lines() {
        return request.headers().entries().stream()
                .map(line -> new Property(line.getKey(), line.getValue()))
                .toList();
    }

    @Override
    public String path() {
        return AROUND_THE_PATH.matcher(request.uri()).replaceAll("");
    }

    @Override
    public String method() {
        return request.method().name();
    }

    @Override
    public @Nullable String peer() {
        return Addresses.hostOf(channel.remoteAddress());
    }

    @Override
    public String contextPath() {
        return hook.contextPath();
    }
}
