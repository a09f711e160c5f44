package io.github.sortprop.spring.servlet.server;

import io.github.sortprop.spring.support.PlatformContract;

class ServletPlatformTest extends PlatformContract {

    ServletPlatformTest() {
        super(ServletApp.class);
    }
}
