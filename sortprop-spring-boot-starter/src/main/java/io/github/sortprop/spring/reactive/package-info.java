/** Header normalization for WebFlux apps. */
@NullMarked
package io.github.sortprop.spring.reactive;

import org.jspecify.annotations.NullMarked;
