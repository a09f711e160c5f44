package io.github.sortprop.spring.internal.servlet.body;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.ServletRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** A body that was read already, for an app that wants its bytes. A listener hears of it as from a container. */
final class ReplayedInput extends ServletInputStream {

    private final byte[] body;
    private final ByteArrayInputStream bytes;
    private final ServletRequest request;
    private final AtomicBoolean endAnnounced = new AtomicBoolean();
    private volatile @Nullable ReadListener listener;
    private volatile boolean dataAnnounced;

    ReplayedInput(byte[] body, ServletRequest request) {
        bytes = new ByteArrayInputStream(body);
        this.request = request;
        this.body = body;
    }

    byte[] whole() {
        return body;
    }

    @Override
    public int read() {
        return noticeEnd(bytes.read());
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        return length == 0 ? 0 : noticeEnd(bytes.read(buffer, offset, length));
    }

    @Override
    public byte[] readAllBytes() {
        return bytes.readAllBytes();
    }

    @Override
    public int available() {
        return bytes.available();
    }

    @Override
    public boolean isFinished() {
        announceEndIfDue();
        return available() == 0;
    }

    @Override
    public boolean isReady() {
        return listener == null || !isFinished();
    }

    @Override
    public void setReadListener(ReadListener reader) {
        Objects.requireNonNull(reader, "The listener is null");
        if (listener != null || !request.isAsyncStarted()) {
            throw new IllegalStateException("A request takes one ReadListener, after startAsync()");
        }
        listener = reader;
        call(reader, () -> {
            if (available() > 0) {
                reader.onDataAvailable();
            }
            dataAnnounced = true;
            announceEndIfDue();
        });
    }

    private int noticeEnd(int result) {
        if (result < 0) {
            announceEndIfDue();
        }
        return result;
    }

    /** Once the listener's callback has returned or, if it reads later, once it has found that nothing is left. */
    private void announceEndIfDue() {
        ReadListener reader = listener;
        if (reader != null
                && dataAnnounced
                && available() == 0
                && request.isAsyncStarted()
                && endAnnounced.compareAndSet(false, true)) {
            call(reader, reader::onAllDataRead);
        }
    }

    private void call(ReadListener reader, Callback callback) {
        request.getAsyncContext().start(() -> {
            try {
                callback.run();
            } catch (IOException | RuntimeException e) {
                reader.onError(e);
            }
        });
    }

    private interface Callback {
        void run() throws IOException;
    }
}
