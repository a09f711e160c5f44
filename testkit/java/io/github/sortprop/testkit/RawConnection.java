package io.github.sortprop.testkit;

import java.io.Closeable;
import java.io.IOException;
import java.util.concurrent.Callable;

/** One connection to a loopback port, in any protocol that carries a request at a time. */
public interface RawConnection extends Closeable {
    /** Adds {@code Host: localhost}. A null body sends no {@code Content-Length}. */
    void send(String methodAndPath, byte[] body, String... lines) throws IOException;

    RawResponse read() throws IOException;

    RawResponse readHead() throws IOException;

    /** Sends one request, and closes the connection. */
    static RawResponse once(Callable<RawConnection> connect, String methodAndPath, byte[] body, String... lines) {
        try (RawConnection connection = connect.call()) {
            connection.send(methodAndPath, body, lines);
            return connection.read();
        } catch (Exception e) {
            throw new IllegalStateException(methodAndPath + " got no answer", e);
        }
    }
}
