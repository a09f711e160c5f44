package io.github.sortprop.spring.servlet.server;

import io.github.sortprop.spring.support.AdviceContract;

class ServletAdviceTest extends AdviceContract {

    ServletAdviceTest() {
        super(ServletApp.class);
    }
}
