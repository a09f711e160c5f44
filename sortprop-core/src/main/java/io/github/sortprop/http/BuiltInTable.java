package io.github.sortprop.http;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The built-in rules, a row a line: name or prefix, policy, syntax, and where the header is defined. The policy
 * {@code keep} is first or last, as the deduplicator says. {@code BuiltInTableTest} writes
 * {@code docs/header-table.md} from the rows and the comments between them.
 */
final class BuiltInTable {

    static final BuiltInTable REQUESTS = new BuiltInTable(Set.of("content-length", "transfer-encoding", "cookie"), """
            # These are credentials. A proxy could check one value while the app acts on the other.
            Authorization                             reject    credentials  RFC 9110
            Proxy-Authorization                       reject    credentials  RFC 9110
            X-Api-Key                                 reject    key          de facto
            Api-Key                                   reject    key          de facto
            X-Auth-Token                              reject    key          de facto
            X-Access-Token                            reject    key          de facto
            X-Forwarded-Access-Token                  reject    comma        de facto
            X-CSRF-Token                              reject    comma        de facto
            X-XSRF-Token                              reject    comma        de facto
            X-Auth-Request-Access-Token               reject    comma        de facto
            X-Goog-IAP-JWT-Assertion                  reject    comma        de facto
            Cf-Access-Jwt-Assertion                   reject    comma        de facto
            X-Goog-Api-Key                            reject    key          de facto
            Ocp-Apim-Subscription-Key                 reject    key          de facto
            X-Forwarded-Authorization                 reject    credentials  de facto
            Concealed-Auth-Export                     reject    comma        RFC 9729

            # These give an identity. Most are not split at commas, since a name may hold one.
            Client-Cert                               reject    comma        RFC 9440
            X-Tenant-Id                               reject    repeat       de facto
            X-Scope-OrgID                             reject    repeat       de facto
            X-User-Id                                 reject    repeat       de facto
            Remote-User                               reject    repeat       de facto
            X-Remote-User                             reject    repeat       de facto
            X-Forwarded-User                          reject    repeat       de facto
            X-Forwarded-Email                         reject    repeat       de facto
            X-Forwarded-Preferred-Username            reject    repeat       de facto
            X-Auth-Request-User                       reject    repeat       de facto
            X-Auth-Request-Email                      reject    repeat       de facto
            Impersonate-User                          reject    repeat       de facto
            Impersonate-Uid                           reject    repeat       de facto
            SM_USER                                   reject    repeat       de facto
            X-Auth-Request-Preferred-Username         reject    repeat       de facto
            X-Goog-Authenticated-User-*               reject    repeat       de facto
            X-Amzn-Oidc-*                             reject    repeat       de facto
            X-MS-Client-Principal*                    reject    repeat       de facto
            Ssl-Client-*                              reject    repeat       de facto
            Remote-Email                              reject    repeat       de facto
            X-Remote-Uid                              reject    repeat       de facto
            X-Consumer-Id                             reject    repeat       de facto
            X-Consumer-Custom-Id                      reject    repeat       de facto
            X-Consumer-Username                       reject    repeat       de facto
            X-Authentik-Uid                           reject    repeat       de facto
            X-Authentik-Username                      reject    repeat       de facto
            X-Authentik-Email                         reject    repeat       de facto
            Cf-Access-Authenticated-User-Email        reject    repeat       de facto
            X-Amzn-Mtls-*                             reject    repeat       de facto
            X-SSL-Client-*                            reject    repeat       de facto
            X-Forwarded-Tls-Client-Cert               reject    repeat       de facto
            X-Forwarded-Tls-Client-Cert-Info          reject    repeat       de facto
            X-ARR-ClientCert                          reject    repeat       de facto
            X-Endpoint-API-UserInfo                   reject    repeat       de facto

            # These steer the request: its body, origin, target, method, session or replay.
            Content-Type                              reject    media-type   RFC 9110
            Origin                                    reject    comma        RFC 6454
            Host                                      reject    repeat       RFC 9112
            Idempotency-Key                           reject    repeat       de facto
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

            # Spring's WebSocket handshake compares the whole first line.
            Upgrade                                   collapse  repeat       RFC 9110

            # These have a single value, which carries no authority.
            User-Agent                                keep      repeat       RFC 9110
            Referer                                   keep      repeat       RFC 9110
            From                                      keep      repeat       RFC 9110
            Date                                      keep      repeat       RFC 9110
            Content-Location                          keep      repeat       RFC 9110
            Content-Disposition                       keep      repeat       de facto
            Max-Forwards                              keep      comma        RFC 9110
            Access-Control-Request-Method             keep      comma        WHATWG Fetch
            Upgrade-Insecure-Requests                 keep      comma        W3C Upgrade Insecure Requests
            X-Requested-With                          keep      comma        de facto
            X-Request-Id                              keep      comma        de facto
            X-Correlation-Id                          keep      comma        de facto
            Request-Id                                keep      comma        de facto
            uber-trace-id                             keep      comma        de facto
            sentry-trace                              keep      comma        de facto
            X-Cloud-Trace-Context                     keep      comma        de facto
            X-Amzn-Trace-Id                           keep      repeat       de facto
            X-Ms-Client-Request-Id                    keep      repeat       de facto
            Api-Version                               keep      comma        de facto
            X-Api-Version                             keep      comma        de facto
            Sec-GPC                                   keep      comma        W3C Global Privacy Control
            grpc-timeout                              keep      comma        gRPC
            Depth                                     keep      repeat       RFC 4918
            Overwrite                                 keep      comma        RFC 4918

            # B3 lets the first value win.
            b3                                        first     comma        B3 propagation
            X-B3-*                                    first     comma        B3 propagation

            # These are sets, in which a member counts once.
            Accept                                    unique    list         RFC 9110
            Accept-Charset                            unique    list         RFC 9110
            Accept-Encoding                           unique    list         RFC 9110
            Accept-Language                           unique    list         RFC 9110
            Connection                                unique    list         RFC 9110
            Content-Language                          unique    list         RFC 9110
            Expect                                    unique    list         RFC 9110
            If-Match                                  unique    list         RFC 9110
            If-None-Match                             unique    list         RFC 9110
            TE                                        unique    list         RFC 9110
            Trailer                                   unique    list         RFC 9110
            Cache-Control                             unique    list         RFC 9111
            Pragma                                    unique    list         RFC 9111
            Prefer                                    unique    list         RFC 7240
            Sec-WebSocket-Protocol                    unique    list         RFC 6455
            Access-Control-Request-Headers            unique    list         WHATWG Fetch

            # A tracer discards the whole state if a key repeats. The leftmost entry is the newest.
            tracestate                                unique    names        W3C Trace Context

            # These are chains with a member for each hop, in which a repeat is information.
            X-Forwarded-For                           merge     comma        de facto
            X-Original-Forwarded-For                  merge     comma        de facto
            X-Forwarded-Server                        merge     comma        de facto
            Surrogate-Capability                      merge     comma        de facto
            Via                                       merge     line         RFC 9110
            CDN-Loop                                  merge     comma        RFC 8586

            # These are lists and dictionaries in which order or repetition has a meaning.
            Link                                      merge     line         RFC 8288
            Sec-WebSocket-Extensions                  merge     list         RFC 6455
            baggage                                   merge     list         W3C Baggage
            Priority                                  merge     list         RFC 9218
            Signature                                 merge     list         RFC 9421
            Signature-Input                           merge     list         RFC 9421
            Accept-Signature                          merge     list         RFC 9421
            Content-Digest                            merge     list         RFC 9530
            Repr-Digest                               merge     list         RFC 9530
            Want-Content-Digest                       merge     list         RFC 9530
            Want-Repr-Digest                          merge     list         RFC 9530
            Digest                                    merge     list         RFC 3230
            Want-Digest                               merge     list         RFC 3230
            Client-Cert-Chain                         merge     list         RFC 9440
            Sec-CH-UA                                 merge     list         User-Agent Client Hints
            Sec-CH-UA-Full-Version-List               merge     list         User-Agent Client Hints
            Sec-CH-UA-Form-Factors                    merge     list         User-Agent Client Hints
            Warning                                   merge     list         RFC 7234
            Upload-Metadata                           merge     list         tus 1.0
            Correlation-Context                       merge     list         de facto

            # Spring reads these from the first line alone, so joining would change its answer.
            Forwarded                                 preserve  comma        RFC 7239
            X-Forwarded-Prefix                        preserve  comma        de facto

            # Clients add a second coding by mistake, and apps read only the first line.
            Content-Encoding                          preserve  list         RFC 9110

            # These are lists that their readers take line by line.
            X-Forwarded-Client-Cert                   preserve  comma        de facto
            A-IM                                      preserve  list         RFC 3229
            ALPN                                      preserve  list         RFC 7639
            Timeout                                   preserve  list         RFC 4918
            DAV                                       preserve  list         RFC 4918
            Keep-Alive                                preserve  list         RFC 2068
            grpc-accept-encoding                      preserve  list         gRPC

            # The server behind must see every copy to judge the request.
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
            Grpc-Metadata-*                           preserve  list         de facto
            X-Ms-Meta-*                               preserve  list         de facto
            X-Stream-Protocol-Version                 preserve  list         de facto
            X-Consumer-Groups                         preserve  list         de facto
            X-Authentik-Groups                        preserve  list         de facto

            # These are fixed. The container frames the message, and HTTP/2 splits cookies, which may share a name.
            Cookie                                    merge     cookie       RFC 9113
            Content-Length                            preserve  line         RFC 9112
            Transfer-Encoding                         preserve  line         RFC 9112
            """);

    static final BuiltInTable RESPONSES =
            new BuiltInTable(Set.of("content-length", "transfer-encoding", "set-cookie"), """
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
            Cache-Control                             unique    list         RFC 9111
            Pragma                                    unique    list         de facto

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

    /** The policy is null for {@code keep}. */
    record TableRow(NamePattern pattern, @Nullable HeaderPolicy policy, HeaderSyntax syntax, String source) {

        HeaderPolicy policyOr(HeaderPolicy keep) {
            return policy == null ? keep : policy;
        }
    }

    private final Set<String> fixedNames;
    private final String text;
    private final List<TableRow> rows;

    private BuiltInTable(Set<String> fixedNames, String text) {
        this.fixedNames = fixedNames;
        this.text = text;
        rows = text.lines()
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .map(BuiltInTable::parse)
                .toList();
    }

    String text() {
        return text;
    }

    List<TableRow> rows() {
        return rows;
    }

    /** Tells whether this is a name that no setting reaches. */
    boolean isFixed(NamePattern pattern) {
        return fixedNames.contains(pattern.lowerCase());
    }

    private static TableRow parse(String line) {
        String[] columns = line.split(" +", 4);
        return new TableRow(
                NamePattern.parse(columns[0]),
                columns[1].equals("keep") ? null : HeaderPolicy.valueOf(constant(columns[1])),
                HeaderSyntax.valueOf(constant(columns[2])),
                columns[3]);
    }

    private static String constant(String word) {
        return word.toUpperCase(Locale.ROOT).replace('-', '_');
    }
}
