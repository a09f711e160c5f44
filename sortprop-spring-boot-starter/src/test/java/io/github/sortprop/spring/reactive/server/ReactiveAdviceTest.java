package io.github.sortprop.spring.reactive.server;

import io.github.sortprop.spring.support.AdviceContract;

class ReactiveAdviceTest extends AdviceContract {

    ReactiveAdviceTest() {
        super(ReactiveApp.class);
    }
}
