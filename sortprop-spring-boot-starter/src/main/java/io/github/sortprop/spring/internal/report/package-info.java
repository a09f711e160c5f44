/** Tells operators what happened to repeated headers. */
@NullMarked
package io.github.sortprop.spring.internal.report;

import org.jspecify.annotations.NullMarked;
