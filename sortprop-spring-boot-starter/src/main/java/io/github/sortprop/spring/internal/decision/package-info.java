/** The one judge of requests and responses, which knows no web stack. */
@NullMarked
package io.github.sortprop.spring.internal.decision;

import org.jspecify.annotations.NullMarked;
