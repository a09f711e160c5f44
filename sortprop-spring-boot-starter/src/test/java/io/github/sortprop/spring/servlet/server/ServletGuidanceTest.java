package io.github.sortprop.spring.servlet.server;

import io.github.sortprop.spring.support.GuidanceContract;

class ServletGuidanceTest extends GuidanceContract {

    ServletGuidanceTest() {
        super(ServletApp.class);
    }
}
