package io.github.sortprop.spring.reactive.server;

import io.github.sortprop.spring.support.SafeDefaultsContract;

class ReactiveSafeDefaultsTest extends SafeDefaultsContract {

    ReactiveSafeDefaultsTest() {
        super(ReactiveApp.class);
    }
}
