/** The WebFlux decorators. */
@NullMarked
package io.github.sortprop.spring.internal.reactive;

import org.jspecify.annotations.NullMarked;
