package io.github.sortprop.spring.servlet.tomcat;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.spring.servlet.server.ServletApp;
import io.github.sortprop.spring.support.RequestContract;
import io.github.sortprop.testkit.HeaderCase;
import org.apache.coyote.ajp.AjpNioProtocol;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.boot.web.server.WebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/** Tomcat's AJP processor points into the header lines before any hook runs. */
class AjpRequestTest extends RequestContract {
    AjpRequestTest() {
        super(App.class, "server.servlet.context-path");
    }

    /** That processor copies the last Content-Type over the first, so different ones reach us only joined, as Apache sends them. */
    @Override
    protected HeaderCase asItArrives(HeaderCase example) {
        return example.withLinesJoined("Content-Type", ", ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /mvc/json | application/json                  | {"a":"b"} | {a=b}
            /form     | application/x-www-form-urlencoded | a=1       | {a=[1]}
            """)
    void aBodyIsReadAsWithoutTheRepeat(String path, String type, String body, String expected) {
        String line = "Content-Type: " + type;

        assertThat(app.post(path, body, line, "Authorization: Bearer a", "X-Request-Id: 1", "X-Request-Id: 1")
                        .body())
                .isEqualTo(expected);
        assertThat(app.post(path, body, line, "Authorization: Bearer a", line).body())
                .isEqualTo(expected);
        assertThat(app.post(path, body, line + ", " + type, "Authorization: Bearer a")
                        .body())
                .isEqualTo(expected);
    }

    @Import(ServletApp.class)
    static class App {
        /** By name, since Boot 4 moved the factory. */
        @Bean
        WebServerFactoryCustomizer<WebServerFactory> ajp() {
            return factory ->
                    new BeanWrapperImpl(factory).setPropertyValue("protocol", AjpWithoutSecret.class.getName());
        }
    }

    public static class AjpWithoutSecret extends AjpNioProtocol {
        @Override
        public boolean getSecretRequired() {
            return false;
        }
    }
}
