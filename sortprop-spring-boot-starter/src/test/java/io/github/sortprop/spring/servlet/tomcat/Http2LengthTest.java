package io.github.sortprop.spring.servlet.tomcat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.sortprop.spring.servlet.server.ServletApp;
import io.github.sortprop.spring.support.RunningApp;
import io.github.sortprop.testkit.H2c;
import io.github.sortprop.testkit.RawHttp;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.apache.coyote.Adapter;
import org.apache.coyote.ProtocolHandler;
import org.apache.coyote.Request;
import org.junit.jupiter.api.Test;
import org.springframework.beans.DirectFieldAccessor;

/** Over HTTP/2, the connection's thread reads the length from Tomcat's lines at any moment. */
class Http2LengthTest {

    @Test
    void theLengthKeepsItsPlaceAndEveryOtherLineItsValue() throws IOException {
        assumeTrue(RunningApp.HOOKED);
        try (RunningApp app = RunningApp.start(ServletApp.class, "server.http2.enabled=true")) {
            ProtocolHandler protocol = EmbeddedTomcat.connectorOf(app).getProtocolHandler();
            DirectFieldAccessor hook = new DirectFieldAccessor(protocol.getAdapter());
            List<Integer> places = new CopyOnWriteArrayList<>();
            Consumer<Request> look =
                    request -> places.add(request.getMimeHeaders().findHeader("content-length", 0));
            protocol.setAdapter(EmbeddedTomcat.before(protocol.getAdapter(), look));
            hook.setPropertyValue("next", EmbeddedTomcat.before((Adapter) hook.getPropertyValue("next"), look));

            try (RawHttp connection = H2c.start(
                    app.port(),
                    "/lines",
                    true,
                    "x-a: 1",
                    "x-a: 1",
                    "content-type: a/b",
                    "content-length: 4",
                    "x-z: z")) {
                assertThat(H2c.readBody(connection))
                        .containsOnlyOnce("x-a: 1")
                        .contains("content-type: a/b", "content-length: 4", "x-z: z");
            }
            assertThat(places).hasSize(2).containsOnly(places.get(0)).doesNotContain(-1);
            assertThat(app.count()).isEqualTo(1);
        }
    }
}
