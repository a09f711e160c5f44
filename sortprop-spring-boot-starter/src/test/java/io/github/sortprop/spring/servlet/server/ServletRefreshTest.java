package io.github.sortprop.spring.servlet.server;

import io.github.sortprop.spring.support.RefreshContract;
import org.springframework.context.annotation.Import;

class ServletRefreshTest extends RefreshContract {

    ServletRefreshTest() {
        super(App.class);
    }

    @Import({ServletApp.class, Beans.class})
    static class App {}
}
