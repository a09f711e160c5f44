package io.github.sortprop.spring.internal.server.netty;

import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaders;
import java.util.List;

/**
 * Netty 4.1 turns HTTP/2's {@code :authority} into a {@code host} line, ahead of any that the client sent. Where both name
 * the same host, that is no repeat (RFC 9113, 8.3.1).
 */
final class Authority {
    private Authority() {}

    /** Leaves the given headers as they are. */
    static HttpHeaders withoutCopy(HttpHeaders headers) {
        List<String> hosts = headers.getAll(HttpHeaderNames.HOST);
        if (hosts.size() < 2) {
            return headers;
        }
        String defaultPort = "https".equals(headers.get("x-http2-scheme")) ? ":443" : ":80";
        return without(defaultPort, hosts.get(0)).equalsIgnoreCase(without(defaultPort, hosts.get(1)))
                ? headers.copy().set(HttpHeaderNames.HOST, hosts.subList(1, hosts.size()))
                : headers;
    }

    private static String without(String port, String host) {
        return host.endsWith(port) ? host.substring(0, host.length() - port.length()) : host;
    }
}
