/** Keeps a body whole where the container still holds a repeated {@code Content-Type}. */
@NullMarked
package io.github.sortprop.spring.internal.servlet.body;

import org.jspecify.annotations.NullMarked;
