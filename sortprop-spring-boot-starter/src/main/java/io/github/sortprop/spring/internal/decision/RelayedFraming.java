package io.github.sortprop.spring.internal.decision;

import static org.springframework.http.HttpHeaders.TRANSFER_ENCODING;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.http.HeaderOutcome;
import io.github.sortprop.http.HeaderPolicy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * An app that relays another service's response copies its {@code Transfer-Encoding: chunked}. The server frames each
 * response itself, so that would be a second framing, or a false one.
 */
final class RelayedFraming {

    static final HeaderEvent EVENT =
            new HeaderEvent(TRANSFER_ENCODING, "transfer-encoding", HeaderPolicy.COLLAPSE, HeaderOutcome.COLLAPSED);

    private static final String CHUNKED = "chunked";
    private static final int NONE = -1;

    private RelayedFraming() {}

    /** Returns null if no framing was relayed. Any other coding is the app's own work on the body, and stays. */
    static @Nullable List<String> codingsWithout(HeaderLines lines, boolean framedByServer) {
        int first = nextLine(lines, 0);
        if (first == NONE) {
            return null;
        }
        if (framedByServer && CHUNKED.contentEquals(lines.value(first)) && nextLine(lines, first + 1) == NONE) {
            return null;
        }
        List<String> codings = new ArrayList<>();
        for (int line = first; line != NONE; line = nextLine(lines, line + 1)) {
            Collections.addAll(
                    codings, StringUtils.tokenizeToStringArray(lines.value(line).toString(), ","));
        }
        int all = codings.size();
        codings.removeIf(CHUNKED::equalsIgnoreCase);
        if (framedByServer) {
            codings.add(CHUNKED);
        }
        return codings.size() < all ? codings : null;
    }

    private static int nextLine(HeaderLines lines, int from) {
        for (int line = from; line < lines.size(); line++) {
            CharSequence name = lines.name(line);
            if (name.length() == TRANSFER_ENCODING.length() && TRANSFER_ENCODING.equalsIgnoreCase(name.toString())) {
                return line;
            }
        }
        return NONE;
    }
}
