package io.github.sortprop.spring.internal.reactive;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.aot.hint.FieldHint;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.TypeHint;

class ServerHandlerDecorationTest {

    @Test
    void eachFieldOnTheWayIsHinted() {
        RuntimeHints hints = new RuntimeHints();

        new ServerHandlerDecoration.Hints().registerHints(hints, getClass().getClassLoader());

        assertThat(hints.reflection().typeHints().flatMap(TypeHint::fields).map(FieldHint::getName))
                .containsExactlyInAnyOrder("serverManager", "handler", "handlerSupplier");
    }
}
