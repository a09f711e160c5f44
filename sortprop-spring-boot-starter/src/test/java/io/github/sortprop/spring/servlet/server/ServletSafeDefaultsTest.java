package io.github.sortprop.spring.servlet.server;

import io.github.sortprop.spring.support.SafeDefaultsContract;

class ServletSafeDefaultsTest extends SafeDefaultsContract {

    ServletSafeDefaultsTest() {
        super(ServletApp.class);
    }
}
