package io.github.sortprop.spring.reactive.server;

import io.github.sortprop.spring.support.GuidanceContract;

class ReactiveGuidanceTest extends GuidanceContract {

    ReactiveGuidanceTest() {
        super(ReactiveApp.class);
    }
}
