package io.github.sortprop.spring.internal.server.netty;

import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.netty.channel.Channel;
import io.netty.handler.codec.http.HttpHeaders;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.util.Attribute;
import io.netty.util.AttributeKey;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import reactor.netty.Connection;
import reactor.netty.http.server.HttpServerRequest;

/** The decisions about a channel's open requests. Pipelining opens several, so each waits under its request's own headers. */
final class ChannelDecisions {

    private static final AttributeKey<Map<HttpHeaders, RequestDecision>> KEY =
            AttributeKey.valueOf(RequestDecision.ATTRIBUTE);

    private ChannelDecisions() {}

    /** Only the channel's event loop adds, but any thread may ask. */
    static void add(Channel channel, HttpRequest request, RequestDecision decision) {
        Attribute<Map<HttpHeaders, RequestDecision>> open = channel.attr(KEY);
        if (open.get() == null) {
            open.set(Collections.synchronizedMap(new IdentityHashMap<>(2)));
        }
        open.get().put(request.headers(), decision);
    }

    static @Nullable RequestDecision find(HttpServerRequest request) {
        Map<HttpHeaders, RequestDecision> open = openBeside(request);
        return open == null ? null : open.get(request.requestHeaders());
    }

    static void forget(HttpServerRequest request) {
        Map<HttpHeaders, RequestDecision> open = openBeside(request);
        if (open != null) {
            open.remove(request.requestHeaders());
        }
    }

    private static @Nullable Map<HttpHeaders, RequestDecision> openBeside(HttpServerRequest request) {
        return request instanceof Connection connection
                ? connection.channel().attr(KEY).get()
                : null;
    }
}
