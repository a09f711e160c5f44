package io.github.sortprop.spring.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.spring.internal.server.KnownServers;
import io.github.sortprop.spring.internal.server.ServerSupport;
import org.apache.catalina.connector.RequestFacade;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class KnownServersTest {

    @Test
    void aFailedQuestionHasNoAnswerAndOneDebugLineWithoutItsMessage(CapturedOutput log) {
        LoggingSystem logging = LoggingSystem.get(getClass().getClassLoader());
        RequestFacade own = new RequestFacade(null);
        logging.setLogLevel("io.github.sortprop", LogLevel.DEBUG);
        try {
            assertThat(KnownServers.ask(
                            own, "a date", (server, same) -> server.parseDate("Thu, 01 Jan 1970 00:00:01 GMT")))
                    .contains(1000L);
            assertThat(KnownServers.ask(own, "its lines", ServerSupport::requestLines))
                    .isEmpty();
            assertThat(log).doesNotContain("cannot ask");

            assertThat(KnownServers.ask(own, "a date", (server, same) -> Long.parseLong("secret")))
                    .isEmpty();
        } finally {
            logging.setLogLevel("io.github.sortprop", null);
        }

        assertThat(log.getOut())
                .containsOnlyOnce("RequestFacade for a date")
                .contains("NumberFormatException")
                .doesNotContain("secret");
    }
}
