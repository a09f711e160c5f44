/** All that needs Jetty's own types. */
@NullMarked
package io.github.sortprop.spring.internal.server.jetty;

import org.jspecify.annotations.NullMarked;
