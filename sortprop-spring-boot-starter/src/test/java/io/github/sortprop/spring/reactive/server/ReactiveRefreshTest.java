package io.github.sortprop.spring.reactive.server;

import io.github.sortprop.spring.support.RefreshContract;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.springframework.context.annotation.Import;
import reactor.core.scheduler.Schedulers;

class ReactiveRefreshTest extends RefreshContract {

    private Schedulers.Snapshot shared;

    ReactiveRefreshTest() {
        super(App.class);
    }

    @Import({ReactiveApp.class, Beans.class})
    static class App {}

    /** Reactor's shared threads may keep the class loader of a stopped Tomcat, through which a refresh can read no file. */
    @BeforeAll
    void useNewThreads() {
        shared = Schedulers.setFactoryWithSnapshot(new Schedulers.Factory() {});
    }

    @AfterAll
    void restoreThreads() {
        Schedulers.resetFrom(shared);
    }
}
