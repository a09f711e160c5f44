package io.github.sortprop.sample;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/** A request's body that answers 413 as soon as it is known to be too large. */
final class BoundedBody extends InputStream {

    private static final int MAX_BYTES = 16 << 20;

    private final InputStream body;
    private long count;

    private BoundedBody(InputStream body) {
        this.body = body;
    }

    static InputStream of(HttpServletRequest request) throws IOException {
        check(request.getContentLengthLong());
        return new BoundedBody(request.getInputStream());
    }

    @Override
    public int read() throws IOException {
        int next = body.read();
        count += next < 0 ? 0 : 1;
        check(count);
        return next;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = body.read(buffer, offset, length);
        count += Math.max(0, read);
        check(count);
        return read;
    }

    private static void check(long size) {
        if (size > MAX_BYTES) {
            throw new ResponseStatusException(
                    HttpStatus.CONTENT_TOO_LARGE, "The body is over 16 MB. Send fewer properties.");
        }
    }
}
