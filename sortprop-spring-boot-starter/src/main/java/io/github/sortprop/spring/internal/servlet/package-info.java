/** The servlet filters. */
@NullMarked
package io.github.sortprop.spring.internal.servlet;

import org.jspecify.annotations.NullMarked;
