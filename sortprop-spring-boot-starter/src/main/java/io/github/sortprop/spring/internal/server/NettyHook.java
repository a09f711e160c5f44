package io.github.sortprop.spring.internal.server;

import io.github.sortprop.Property;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelPipeline;
import io.netty.handler.codec.http.DefaultFullHttpRequest;
import io.netty.handler.codec.http.DefaultHttpHeaders;
import io.netty.handler.codec.http.DefaultHttpRequest;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.HttpHeaders;
import io.netty.handler.codec.http.HttpRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.netty.ConnectionObserver;
import reactor.netty.NettyPipeline;
import reactor.netty.http.server.HttpServer;
import reactor.netty.http.server.HttpServerRequest;

/** Sits just before the handler in which Reactor Netty reads forwarding headers, on each connection and HTTP/2 stream. */
@ChannelHandler.Sharable
final class NettyHook extends ChannelInboundHandlerAdapter {

    private static final String NAME = "sortprop";

    private final HookContext hook;

    private NettyHook(HookContext hook) {
        this.hook = hook;
    }

    /** An observer hears of streams too, which {@code doOnChannelInit} does not. */
    static Object install(Object server, HookContext hook) {
        NettyHook handler = new NettyHook(hook);
        HttpServer hooked = ((HttpServer) server).childObserve((connection, state) -> {
            if (state.equals(ConnectionObserver.State.CONNECTED)) {
                hook.attempt(() -> handler.join(connection.channel().pipeline()));
            }
        });
        hook.runsIn("Netty");
        return hooked;
    }

    static @Nullable RequestDecision verdictOn(HttpServerRequest request) {
        return request.requestHeaders() instanceof JudgedHeaders headers ? headers.verdict : null;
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
        Object next = message;
        if (message instanceof HttpRequest request && request.decoderResult().isSuccess()) {
            RequestDecision verdict = hook.judge(new NettyIncoming(request, context.channel(), hook));
            // Copying a clean request would cost more than the decorator's look at it.
            if (verdict != null && !verdict.isClean()) {
                next = withHeaders(request, new JudgedHeaders(verdict, request.headers()));
            }
        }
        context.fireChannelRead(next);
    }

    private static HttpRequest withHeaders(HttpRequest request, HttpHeaders headers) {
        return request instanceof FullHttpRequest full
                ? new DefaultFullHttpRequest(
                        full.protocolVersion(),
                        full.method(),
                        full.uri(),
                        full.content(),
                        headers,
                        full.trailingHeaders())
                : new DefaultHttpRequest(request.protocolVersion(), request.method(), request.uri(), headers);
    }

    /** The verdict travels in the headers, since a channel may hold several pipelined requests at once. */
    private static final class JudgedHeaders extends DefaultHttpHeaders {

        private final RequestDecision verdict;

        // The decoder has validated as much as the app wants. Older Netty 4.1 has no other way to say so.
        @SuppressWarnings("deprecation")
        JudgedHeaders(RequestDecision verdict, HttpHeaders received) {
            super(false);
            this.verdict = verdict;
            List<Property> lines = verdict.lines();
            if (lines == null) {
                add(received);
            } else {
                lines.forEach(line -> add(line.key(), line.value()));
            }
        }
    }
}
