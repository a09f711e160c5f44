package io.github.sortprop.spring.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.spring.internal.server.KnownServers;
import io.github.sortprop.spring.internal.server.ServerViews.DatedRequest;
import io.github.sortprop.spring.internal.server.ServerViews.OwnLines;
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
                            own, DatedRequest.class, view -> view.parseDate("Thu, 01 Jan 1970 00:00:01 GMT")))
                    .contains(1000L);
            assertThat(KnownServers.ask(own, OwnLines.class, OwnLines::ofResponse))
                    .isEmpty();
            assertThat(log).doesNotContain("cannot use");

            assertThat(KnownServers.ask(own, DatedRequest.class, view -> Long.parseLong("secret")))
                    .isEmpty();
        } finally {
            logging.setLogLevel("io.github.sortprop", null);
        }

        assertThat(log.getOut())
                .containsOnlyOnce("RequestFacade as a DatedRequest")
                .contains("NumberFormatException")
                .doesNotContain("secret");
    }
}
