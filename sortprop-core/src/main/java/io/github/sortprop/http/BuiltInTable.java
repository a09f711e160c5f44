package io.github.sortprop.http;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The built-in rules, a row a line: name or prefix, policy, syntax, and where the header is defined.
 * {@code BuiltInTableTest} writes {@code docs/header-table.md} from the rows and the comments between them.
 */
record BuiltInTable(Set<String> fixedNames, String text, List<TableRow> rows) {

    static final BuiltInTable REQUESTS = of(Set.of("content-length", "transfer-encoding", "cookie"), """
            # These are credentials. A proxy could check one value while the app acts on the other. One key may hold commas.
            Authorization                             reject    credentials  RFC 9110
            Proxy-Authorization                       reject    credentials  RFC 9110
            X-Api-Key                                 reject    repeat       de facto
            Api-Key                                   reject    repeat       de facto
            X-Auth-Token                              reject    repeat       de facto
            X-Access-Token                            reject    repeat       de facto
            X-Forwarded-Access-Token                  reject    comma        de facto
            X-CSRF-Token                              reject    comma        de facto
            X-XSRF-Token                              reject    comma        de facto
            X-Auth-Request-Access-Token               reject    comma        de facto
            X-Goog-IAP-JWT-Assertion                  reject    comma        de facto
            Cf-Access-Jwt-Assertion                   reject    comma        de facto
            X-Goog-Api-Key                            reject    repeat       de facto
            Ocp-Apim-Subscription-Key                 reject    repeat       de facto
            X-Forwarded-Authorization                 reject    credentials  de facto
            Concealed-Auth-Export                     reject    comma        RFC 9729
            Client-Cert                               reject    comma        RFC 9440

            # These give an identity. A line is one value, since a user named admin,admin is not admin.
            X-Tenant-Id                               reject    line         de facto
            X-Scope-OrgID                             reject    line         de facto
            X-User-Id                                 reject    line         de facto
            Remote-User                               reject    line         de facto
            X-Remote-User                             reject    line         de facto
            X-Forwarded-User                          reject    line         de facto
            X-Forwarded-Email                         reject    line         de facto
            X-Forwarded-Preferred-Username            reject    line         de facto
            X-Auth-Request-User                       reject    line         de facto
            X-Auth-Request-Email                      reject    line         de facto
            Impersonate-User                          reject    line         de facto
            Impersonate-Uid                           reject    line         de facto
            SM_USER                                   reject    line         de facto
            X-Auth-Request-Preferred-Username         reject    line         de facto
            X-Goog-Authenticated-User-*               reject    line         de facto
            X-Amzn-Oidc-*                             reject    line         de facto
            X-MS-Client-Principal*                    reject    line         de facto
            Ssl-Client-*                              reject    line         de facto
            Remote-Email                              reject    line         de facto
            X-Remote-Uid                              reject    line         de facto
            X-Consumer-Id                             reject    line         de facto
            X-Consumer-Custom-Id                      reject    line         de facto
            X-Consumer-Username                       reject    line         de facto
            X-Authentik-Uid                           reject    line         de facto
            X-Authentik-Username                      reject    line         de facto
            X-Authentik-Email                         reject    line         de facto
            Cf-Access-Authenticated-User-Email        reject    line         de facto
            X-Amzn-Mtls-*                             reject    line         de facto
            X-SSL-Client-*                            reject    line         de facto
            X-Forwarded-Tls-Client-Cert               reject    line         de facto
            X-Forwarded-Tls-Client-Cert-Info          reject    line         de facto
            X-ARR-ClientCert                          reject    line         de facto
            X-Endpoint-API-UserInfo                   reject    line         de facto
            Remote-Name                               reject    line         de facto
            X-Authenticated-Userid                    reject    line         de facto
            X-Apigateway-Api-Userinfo                 reject    line         de facto

            # These steer the request: its body, origin, target, method, session or replay. The key 7,7 is not the key 7.
            Content-Type                              reject    media-type   RFC 9110
            Origin                                    reject    comma        RFC 6454
            Host                                      reject    repeat       RFC 9112
            Idempotency-Key                           reject    line         de facto
            X-HTTP-Method-Override                    reject    comma        de facto
            X-HTTP-Method                             reject    comma        de facto
            X-Method-Override                         reject    comma        de facto
            Mcp-Session-Id                            reject    repeat       Model Context Protocol

            # These come from proxies, and only the deployment knows which hop to believe.
            X-Forwarded-Proto                         collapse  comma        de facto
            X-Forwarded-Scheme                        collapse  comma        de facto
            X-Forwarded-Host                          collapse  comma        de facto
            X-Forwarded-Port                          collapse  comma        de facto
            X-Forwarded-Ssl                           collapse  comma        de facto
            X-Forwarded-Method                        collapse  comma        de facto
            X-Real-IP                                 collapse  comma        de facto
            True-Client-IP                            collapse  comma        de facto
            CF-Connecting-IP                          collapse  comma        de facto
            X-Original-Method                         collapse  comma        de facto
            X-Client-IP                               collapse  comma        de facto
            X-Envoy-External-Address                  collapse  comma        de facto

            # These come from proxies too. They are never split, since a path such as /a,/a only looks repeated.
            X-Forwarded-Uri                           collapse  line         de facto
            X-Original-URI                            collapse  line         de facto
            X-Original-URL                            collapse  line         de facto

            # Their specifications tell the reader what to do with different values, so those stay.
            If-Modified-Since                         collapse  repeat       RFC 9110
            If-Unmodified-Since                       collapse  repeat       RFC 9110
            If-Range                                  collapse  repeat       RFC 9110
            Range                                     collapse  repeat       RFC 9110
            Content-Range                             collapse  repeat       RFC 9110
            Sec-WebSocket-Key                         collapse  comma        RFC 6455
            Sec-WebSocket-Version                     collapse  comma        RFC 6455
            traceparent                               collapse  comma        W3C Trace Context
            Sec-Fetch-*                               collapse  comma        W3C Fetch Metadata
            Sec-CH-*                                  collapse  repeat       RFC 8942
            MCP-Protocol-Version                      collapse  comma        Model Context Protocol
            X-Grpc-Web                                collapse  comma        gRPC-Web
            SOAPAction                                collapse  repeat       SOAP 1.1
            b3                                        collapse  comma        B3 propagation
            X-B3-*                                    collapse  comma        B3 propagation

            # Spring's WebSocket handshake compares the whole first line.
            Upgrade                                   collapse  repeat       RFC 9110

            # These have a single value, and the app treats different ones as it would without sortprop.
            User-Agent                                collapse  repeat       RFC 9110
            Referer                                   collapse  repeat       RFC 9110
            From                                      collapse  repeat       RFC 9110
            Date                                      collapse  repeat       RFC 9110
            Content-Location                          collapse  repeat       RFC 9110
            Content-Disposition                       collapse  repeat       de facto
            Max-Forwards                              collapse  comma        RFC 9110
            Access-Control-Request-Method             collapse  comma        WHATWG Fetch
            Upgrade-Insecure-Requests                 collapse  comma        W3C Upgrade Insecure Requests
            X-Requested-With                          collapse  comma        de facto
            X-Request-Id                              collapse  comma        de facto
            X-Correlation-Id                          collapse  comma        de facto
            Request-Id                                collapse  comma        de facto
            uber-trace-id                             collapse  comma        de facto
            sentry-trace                              collapse  comma        de facto
            X-Cloud-Trace-Context                     collapse  comma        de facto
            X-Amzn-Trace-Id                           collapse  repeat       de facto
            X-Ms-Client-Request-Id                    collapse  repeat       de facto
            Api-Version                               collapse  comma        de facto
            X-Api-Version                             collapse  comma        de facto
            Sec-GPC                                   collapse  comma        W3C Global Privacy Control
            grpc-timeout                              collapse  comma        gRPC
            Depth                                     collapse  repeat       RFC 4918
            Overwrite                                 collapse  comma        RFC 4918

            # These are lists. Different lines stay apart, since some caches, routes and parsers compare whole lines.
            Accept                                    collapse  list         RFC 9110
            Accept-Charset                            collapse  list         RFC 9110
            Accept-Encoding                           collapse  list         RFC 9110
            Accept-Language                           collapse  list         RFC 9110
            Connection                                collapse  list         RFC 9110
            Content-Language                          collapse  list         RFC 9110
            Expect                                    collapse  list         RFC 9110
            If-Match                                  collapse  list         RFC 9110
            If-None-Match                             collapse  list         RFC 9110
            TE                                        collapse  list         RFC 9110
            Trailer                                   collapse  list         RFC 9110
            Cache-Control                             collapse  list         RFC 9111
            Pragma                                    collapse  list         RFC 9111
            Prefer                                    collapse  list         RFC 7240
            Sec-WebSocket-Protocol                    collapse  list         RFC 6455
            Access-Control-Request-Headers            collapse  list         WHATWG Fetch
            Link                                      collapse  line         RFC 8288
            Sec-WebSocket-Extensions                  collapse  list         RFC 6455
            baggage                                   collapse  list         W3C Baggage
            Priority                                  collapse  list         RFC 9218
            Signature                                 collapse  list         RFC 9421
            Signature-Input                           collapse  list         RFC 9421
            Accept-Signature                          collapse  list         RFC 9421
            Content-Digest                            collapse  list         RFC 9530
            Repr-Digest                               collapse  list         RFC 9530
            Want-Content-Digest                       collapse  list         RFC 9530
            Want-Repr-Digest                          collapse  list         RFC 9530
            Digest                                    collapse  list         RFC 3230
            Want-Digest                               collapse  list         RFC 3230
            Client-Cert-Chain                         collapse  list         RFC 9440
            Sec-CH-UA                                 collapse  list         User-Agent Client Hints
            Sec-CH-UA-Full-Version-List               collapse  list         User-Agent Client Hints
            Sec-CH-UA-Form-Factors                    collapse  list         User-Agent Client Hints
            Warning                                   collapse  list         RFC 7234
            Upload-Metadata                           collapse  list         tus 1.0
            Correlation-Context                       collapse  list         de facto
            tracestate                                collapse  names        W3C Trace Context

            # These are chains of hops, in which a repeat is information. Some readers take only the first line, and some believe a header only if it has one.
            X-Forwarded-For                           preserve  comma        de facto
            X-Original-Forwarded-For                  preserve  comma        de facto
            X-Forwarded-Server                        preserve  comma        de facto
            Surrogate-Capability                      preserve  comma        de facto
            Via                                       preserve  line         RFC 9110
            CDN-Loop                                  preserve  comma        RFC 8586
            Forwarded                                 preserve  comma        RFC 7239
            X-Forwarded-Prefix                        preserve  comma        de facto
            X-Forwarded-Client-Cert                   preserve  comma        de facto

            # Clients add a second coding by mistake, and apps read only the first line.
            Content-Encoding                          preserve  list         RFC 9110

            # These are lists that their readers take line by line.
            A-IM                                      preserve  list         RFC 3229
            ALPN                                      preserve  list         RFC 7639
            Timeout                                   preserve  list         RFC 4918
            DAV                                       preserve  list         RFC 4918
            Keep-Alive                                preserve  list         RFC 2068
            grpc-accept-encoding                      preserve  list         gRPC

            # The server behind must see every copy to check the request.
            DPoP                                      preserve  line         RFC 9449
            Early-Data                                preserve  line         RFC 8470

            # Each line is data, and may be signed. Joining groups could add a client's to a proxy's.
            Impersonate-Group                         preserve  line         de facto
            Impersonate-Extra-*                       preserve  line         de facto
            X-Remote-Group                            preserve  line         de facto
            X-Remote-Extra-*                          preserve  line         de facto
            Remote-Groups                             preserve  line         de facto
            X-Forwarded-Groups                        preserve  line         de facto
            X-Auth-Request-Groups                     preserve  line         de facto
            X-Amz-*                                   preserve  line         de facto
            X-Goog-*                                  preserve  line         de facto
            X-Trino-*                                 preserve  line         de facto
            X-Presto-*                                preserve  line         de facto
            Grpc-Metadata-*                           preserve  line         de facto
            X-Ms-Meta-*                               preserve  line         de facto
            X-Stream-Protocol-Version                 preserve  list         de facto
            X-Consumer-Groups                         preserve  list         de facto
            X-Authentik-Groups                        preserve  list         de facto

            # These are fixed. The container frames the message, and parses the cookies of each line in its own way.
            Cookie                                    preserve  line         RFC 9113
            Content-Length                            preserve  line         RFC 9112
            Transfer-Encoding                         preserve  line         RFC 9112
            """);

    static final BuiltInTable RESPONSES = of(Set.of("content-length", "transfer-encoding", "set-cookie"), """
            # These have a single value. Choosing between different ones could widen access or weaken a protection.
            Access-Control-Allow-Origin               collapse  comma        WHATWG Fetch
            Access-Control-Allow-Credentials          collapse  comma        WHATWG Fetch
            Access-Control-Max-Age                    collapse  comma        WHATWG Fetch
            X-Content-Type-Options                    collapse  comma        WHATWG Fetch
            Cross-Origin-Resource-Policy              collapse  comma        WHATWG Fetch
            X-Frame-Options                           collapse  comma        WHATWG HTML
            Cross-Origin-Opener-Policy                collapse  comma        WHATWG HTML
            Cross-Origin-Embedder-Policy              collapse  comma        WHATWG HTML
            Referrer-Policy                           collapse  repeat       W3C Referrer Policy
            Strict-Transport-Security                 collapse  repeat       RFC 6797
            X-XSS-Protection                          collapse  repeat       de facto
            X-Request-Id                              collapse  comma        de facto
            X-Correlation-Id                          collapse  comma        de facto
            Last-Modified                             collapse  repeat       RFC 9110
            Retry-After                               collapse  repeat       RFC 9110
            Expires                                   collapse  repeat       RFC 9111
            ETag                                      collapse  comma        RFC 9110
            Location                                  collapse  line         RFC 9110
            Content-Disposition                       collapse  line         RFC 6266
            Content-Type                              collapse  media-type   RFC 9110
            Origin-Agent-Cluster                      collapse  comma        WHATWG HTML
            Cross-Origin-Opener-Policy-Report-Only    collapse  comma        WHATWG HTML
            Cross-Origin-Embedder-Policy-Report-Only  collapse  comma        WHATWG HTML
            Access-Control-Allow-Private-Network      collapse  comma        Private Network Access
            Date                                      collapse  repeat       RFC 9110
            Server                                    collapse  repeat       RFC 9110
            Age                                       collapse  comma        RFC 9111
            Content-Range                             collapse  repeat       RFC 9110
            Content-Location                          collapse  line         RFC 9110
            Refresh                                   collapse  line         WHATWG HTML
            Deprecation                               collapse  repeat       RFC 9745
            Sunset                                    collapse  repeat       RFC 8594
            X-Download-Options                        collapse  comma        de facto
            X-Permitted-Cross-Domain-Policies         collapse  comma        de facto

            # These are sets, in which a member counts once.
            Access-Control-Allow-Methods              unique    list         WHATWG Fetch
            Access-Control-Allow-Headers              unique    names        WHATWG Fetch
            Access-Control-Expose-Headers             unique    names        WHATWG Fetch
            Vary                                      unique    names        RFC 9110
            Allow                                     unique    list         RFC 9110
            Accept-Ranges                             unique    list         RFC 9110
            Content-Language                          unique    list         RFC 9110

            # Some caches compare whole lines, so different ones stay apart.
            Cache-Control                             collapse  list         RFC 9111
            Pragma                                    collapse  list         de facto

            # Different policies add up. An equal copy adds nothing, and doubles each report.
            Content-Security-Policy                   collapse  line         W3C CSP
            Content-Security-Policy-Report-Only       collapse  line         W3C CSP
            Permissions-Policy                        collapse  list         W3C Permissions Policy

            # Each line is a challenge in its own right.
            WWW-Authenticate                          preserve  line         RFC 9110
            Proxy-Authenticate                        preserve  line         RFC 9110

            # These are lists, which no default policy may cut.
            Link                                      preserve  line         RFC 8288
            Via                                       preserve  line         RFC 9110
            Content-Encoding                          preserve  list         RFC 9110
            Server-Timing                             preserve  list         W3C Server Timing
            Alt-Svc                                   preserve  list         RFC 7838
            Cache-Status                              preserve  list         RFC 9211
            Proxy-Status                              preserve  list         RFC 9209

            # These are fixed. Cookies cannot be joined, and the server frames the message. The starter removes a relayed chunked.
            Set-Cookie                                preserve  line         RFC 6265
            Content-Length                            collapse  comma        RFC 9110
            Transfer-Encoding                         preserve  line         RFC 9112
            """);

    /** A hop of these may hold a comma, so their syntax does not show what they are. */
    private static final Set<String> UNSPLIT_CHAINS = Set.of("via", "cache-status", "proxy-status");

    record TableRow(NamePattern pattern, HeaderPolicy policy, HeaderSyntax syntax, String source) {

        boolean isChainOfHops() {
            return policy == HeaderPolicy.PRESERVE
                    && (syntax == HeaderSyntax.COMMA || UNSPLIT_CHAINS.contains(pattern.stem()));
        }
    }

    private static BuiltInTable of(Set<String> fixedNames, String text) {
        Stream<String> rows = text.lines().filter(line -> !line.isEmpty() && !line.startsWith("#"));
        return new BuiltInTable(fixedNames, text, rows.map(BuiltInTable::parse).toList());
    }

    /** Tells whether this is a name that no setting reaches. */
    boolean isFixed(NamePattern pattern) {
        return fixedNames.contains(pattern.lowerCase());
    }

    private static TableRow parse(String line) {
        String[] columns = line.split(" +", 4);
        return new TableRow(
                NamePattern.parse(columns[0]),
                HeaderPolicy.valueOf(constant(columns[1])),
                HeaderSyntax.valueOf(constant(columns[2])),
                columns[3]);
    }

    private static String constant(String word) {
        return word.toUpperCase(Locale.ROOT).replace('-', '_');
    }
}
