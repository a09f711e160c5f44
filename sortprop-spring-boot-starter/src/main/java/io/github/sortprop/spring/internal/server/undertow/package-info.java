/** All that needs Undertow's own types. */
@NullMarked
package io.github.sortprop.spring.internal.server.undertow;

import org.jspecify.annotations.NullMarked;
