package io.github.sortprop.spring.internal.server.netty;

import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.http.NormalizedHeaders;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.github.sortprop.spring.internal.server.HookContext;
import io.github.sortprop.spring.internal.server.HookContext.HookedRequest;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelPipeline;
import io.netty.handler.codec.http.HttpHeaders;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http2.Http2StreamChannel;
import io.netty.util.Attribute;
import io.netty.util.AttributeKey;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reactor.netty.Connection;
import reactor.netty.ConnectionObserver;
import reactor.netty.NettyPipeline;
import reactor.netty.http.server.HttpServer;
import reactor.netty.http.server.HttpServerRequest;

/** Sits just before the handler in which Reactor Netty reads forwarding headers, on each connection and HTTP/2 stream. */
@ChannelHandler.Sharable
final class NettyHook extends ChannelInboundHandlerAdapter {

    record Open(HttpHeaders headers, RequestDecision decision) {}

    private static final String NAME = "sortprop";

    /** Pipelining opens several requests on a channel, and they end in their order. Any thread may ask for one. */
    private static final AttributeKey<Queue<Open>> OPEN = AttributeKey.valueOf(RequestDecision.ATTRIBUTE);

    private final HookContext hook;

    NettyHook(HookContext hook) {
        this.hook = hook;
    }

    /** An observer hears of streams too, which {@code doOnChannelInit} does not. */
    static HttpServer install(HttpServer server, HookContext hook) {
        // Nobody hears of a new HTTP/3 stream. Older versions lack the constant.
        if (Stream.of(server.configuration().protocols())
                .anyMatch(protocol -> protocol.name().equals("HTTP3"))) {
            return server;
        }
        NettyHook handler = new NettyHook(hook);
        HttpServer hooked = server.childObserve((connection, state) -> {
            if (state.equals(ConnectionObserver.State.CONNECTED)) {
                hook.attempt(() -> handler.join(connection.channel().pipeline()));
            } else if (state.equals(ConnectionObserver.State.DISCONNECTING)
                    && connection instanceof HttpServerRequest ended) {
                // Each request ends in this state, on a connection that stays open too.
                openOn(connection.channel()).remove(find(ended));
            }
        });
        hook.runsIn("Netty");
        return hooked;
    }

    private void join(ChannelPipeline pipeline) {
        if (!tryToJoin(pipeline) && pipeline.get(NettyPipeline.H2OrHttp11Codec) != null) {
            // Over TLS, the HTTP handlers come only once the handshake's event has passed that codec.
            pipeline.addAfter(NettyPipeline.H2OrHttp11Codec, null, new ChannelInboundHandlerAdapter() {
                @Override
                public void userEventTriggered(ChannelHandlerContext context, Object event) {
                    tryToJoin(pipeline);
                    context.fireUserEventTriggered(event);
                }
            });
        }
    }

    private boolean tryToJoin(ChannelPipeline pipeline) {
        boolean speaksHttp = pipeline.get(NettyPipeline.HttpTrafficHandler) != null;
        if (speaksHttp && pipeline.get(NAME) == null) {
            pipeline.addBefore(NettyPipeline.HttpTrafficHandler, NAME, this);
        }
        return speaksHttp;
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        if (message instanceof HttpRequest request && request.decoderResult().isSuccess()) {
            RequestDecision decision = hook.normalize(new ReceivedNettyRequest(request, context.channel()));
            if (decision != null) {
                openOn(context.channel()).add(new Open(request.headers(), decision));
            }
        }
        context.fireChannelRead(message);
    }

    @SuppressWarnings("ReferenceEquality") // Two requests may have equal headers.
    static @Nullable Open find(HttpServerRequest request) {
        for (Open open : openOn(((Connection) request).channel())) {
            if (open.headers == request.requestHeaders()) {
                return open;
            }
        }
        return null;
    }

    private static Queue<Open> openOn(Channel channel) {
        Attribute<Queue<Open>> open = channel.attr(OPEN);
        if (open.get() == null) {
            open.setIfAbsent(new ConcurrentLinkedQueue<>());
        }
        return open.get();
    }

    private record ReceivedNettyRequest(HttpRequest request, Channel channel) implements HookedRequest {
        /** All lines are written anew, since Netty would move a name that we set to the end. */
        @Override
        public void edit(HeaderLines received, NormalizedHeaders change) {
            @Nullable CharSequence[] values = new CharSequence[received.size()];
            Arrays.setAll(values, received::value);
            change.forEachEdit((value, line) -> values[line] = value);
            HttpHeaders headers = request.headers().clear();
            for (int line = 0; line < values.length; line++) {
                if (values[line] != null) {
                    headers.add(received.name(line), values[line]);
                }
            }
        }

        @Override
        public HeaderLines lines() {
            return NettySupport.linesOf(request.headers(), channel instanceof Http2StreamChannel);
        }

        @Override
        public String target() {
            return request.uri();
        }
    }
}
