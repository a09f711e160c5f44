package io.github.sortprop.spring.reactive.server;

import io.github.sortprop.spring.support.RefreshContract;
import org.springframework.context.annotation.Import;

class ReactiveRefreshTest extends RefreshContract {

    ReactiveRefreshTest() {
        super(App.class);
    }

    @Import({ReactiveApp.class, Beans.class})
    static class App {}
}
