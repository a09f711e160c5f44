package io.github.sortprop.spring.internal.decision;

import static org.springframework.http.HttpHeaders.TRANSFER_ENCODING;
import static org.springframework.util.StringUtils.tokenizeToStringArray;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.http.HeaderOutcome;
import io.github.sortprop.http.HeaderPolicy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An app that relays another service's response copies its {@code Transfer-Encoding: chunked}. The client must get that
 * once, and last. Any other coding is the app's own work on the body, and stays.
 *
 * @param codings the header's lines from now on
 * @param repeated whether the client would have got {@code chunked} twice
 */
record RelayedFraming(List<String> codings, boolean repeated) {
    static final HeaderEvent EVENT =
            new HeaderEvent(TRANSFER_ENCODING, "transfer-encoding", HeaderPolicy.COLLAPSE, HeaderOutcome.COLLAPSED);

    private static final String CHUNKED = "chunked";

    /** Returns null if the lines are right as they are. */
    static @Nullable RelayedFraming in(HeaderLines lines, boolean serverAddsChunked) {
        List<String> codings = new ArrayList<>(0);
        String lastLine = "";
        for (int line = 0; line < lines.size(); line++) {
            CharSequence name = lines.name(line);
            if (name.length() == TRANSFER_ENCODING.length() && TRANSFER_ENCODING.equalsIgnoreCase(name.toString())) {
                lastLine = lines.value(line).toString();
                // Reactor Netty starts each response with this line.
                String[] own = lastLine.equals(CHUNKED) ? new String[] {CHUNKED} : tokenizeToStringArray(lastLine, ",");
                Collections.addAll(codings, own);
            }
        }
        int all = codings.size();
        codings.removeIf(CHUNKED::equalsIgnoreCase);
        int chunked = all - codings.size();
        boolean repeated = chunked > (serverAddsChunked ? 0 : 1);
        // Undertow frames by chunks only if that is the whole of the last line.
        if (!repeated && (chunked == 0 || lastLine.equalsIgnoreCase(CHUNKED))) {
            return null;
        }
        if (!serverAddsChunked) {
            codings.add(CHUNKED);
        }
        return new RelayedFraming(codings, repeated);
    }
}
