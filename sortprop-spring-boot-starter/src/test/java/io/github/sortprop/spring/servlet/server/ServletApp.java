package io.github.sortprop.spring.servlet.server;

import io.github.sortprop.spring.support.EitherStackController;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.web.socket.config.annotation.EnableWebSocket;
import org.springframework.web.socket.config.annotation.WebSocketConfigurer;
import org.springframework.web.socket.config.annotation.WebSocketHandlerRegistry;
import org.springframework.web.socket.handler.TextWebSocketHandler;

@EnableAutoConfiguration
@EnableWebSocket
@Import({EitherStackController.class, EchoController.class, RespondingController.class})
public class ServletApp implements WebSocketConfigurer {

    @Bean
    ServletRegistrationBean<DispatchingServlet> dispatching() {
        return new ServletRegistrationBean<>(new DispatchingServlet(), "/dispatch/*");
    }

    @Override
    public void registerWebSocketHandlers(WebSocketHandlerRegistry registry) {
        registry.addHandler(new TextWebSocketHandler(), "/socket").setAllowedOrigins("https://app.example");
    }
}
