package io.github.sortprop.spring.reactive.server;

import io.github.sortprop.spring.support.PlatformContract;

class ReactivePlatformTest extends PlatformContract {

    ReactivePlatformTest() {
        super(ReactiveApp.class);
    }
}
