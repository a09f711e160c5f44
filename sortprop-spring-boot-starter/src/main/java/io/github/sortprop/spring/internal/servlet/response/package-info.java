/** Normalizes a servlet response as its headers are written. */
@NullMarked
package io.github.sortprop.spring.internal.servlet.response;

import org.jspecify.annotations.NullMarked;
