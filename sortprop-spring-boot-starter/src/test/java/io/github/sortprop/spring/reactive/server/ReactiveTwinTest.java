package io.github.sortprop.spring.reactive.server;

import io.github.sortprop.spring.twin.Step;
import io.github.sortprop.spring.twin.TwinContract;

class ReactiveTwinTest extends TwinContract {
    ReactiveTwinTest() {
        super(
                ReactiveTwinApp.class,
                ReactiveTwinApp.HANDLERS,
                ReactiveTwinApp.READERS,
                Step.of(
                        "add X-Frame-Options: DENY",
                        "add x-frame-options: DENY",
                        "add-at-commit X-Frame-Options: DENY",
                        "set X-Frame-Options: DENY",
                        "has X-Frame-Options:",
                        "add Vary: Origin",
                        "add-at-commit Vary: origin, Accept",
                        "add ETag: \"a\"",
                        "add ETag: \"b\"",
                        "add X-Note: a",
                        "add Content-Type: text/plain",
                        "cookie a: 1",
                        "status : 201",
                        "status : 432"));
    }
}
