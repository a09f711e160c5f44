/** The one judge of requests and responses, which knows no web stack. */
@NullMarked
package io.github.sortprop.spring.internal.guard;

import org.jspecify.annotations.NullMarked;
