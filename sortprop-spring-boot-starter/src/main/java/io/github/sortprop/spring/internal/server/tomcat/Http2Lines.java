package io.github.sortprop.spring.internal.server.tomcat;

import java.lang.invoke.VarHandle;
import org.apache.coyote.Request;
import org.apache.tomcat.util.buf.MessageBytes;
import org.apache.tomcat.util.http.MimeHeaders;
import org.springframework.http.HttpHeaders;

/**
 * Removes lines from an HTTP/2 request, whose connection's thread may be searching them for {@code Content-Length} with no
 * lock. That search resets the stream if it meets the name twice, or another line's value in the place where it met the
 * name. Finding nothing does no harm: it searches again for the next frame.
 */
final class Http2Lines {

    private Http2Lines() {}

    /** No new search starts after this. One that is under way goes on. */
    static void cacheLength(Request request) {
        try {
            request.getContentLengthLong();
        } catch (IllegalArgumentException malformed) {
            // Tomcat refuses the request when it reads the length itself.
        }
    }

    static void remove(MimeHeaders headers, int line) {
        int length = headers.findHeader(HttpHeaders.CONTENT_LENGTH, 0);
        if (length < line) {
            headers.removeHeader(line);
        } else if (length < headers.size() - 1) {
            // The length keeps its place, and the other lines close the gap around it.
            for (int to = line; to < length; to++) {
                int from = to + 1 == length ? length + 1 : to + 1;
                headers.getName(to).setString(CopiedText.stringOf(headers.getName(from)));
                headers.getValue(to).setString(CopiedText.stringOf(headers.getValue(from)));
            }
            headers.removeHeader(length + 1);
        } else {
            // The last line has to move, and leaves an empty place. It has no name on the way.
            MessageBytes name = headers.getName(length);
            String spelling = CopiedText.stringOf(name);
            name.setString("");
            VarHandle.storeStoreFence();
            headers.removeHeader(line);
            VarHandle.storeStoreFence();
            name.setString(spelling);
        }
    }
}
